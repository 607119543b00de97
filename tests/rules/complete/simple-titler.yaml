# Invented: it states all that its classes ask for.
vendor: Example Video
model: simple-titler
class: [monochrome/character-generator, color/character-generator-ii]
specs:
  signal_standard: RS-170, NTSC
  keyboard: yes
  character_formation: dot matrix
  type_sizes: 2
  block_letters: yes
  insertion: keying
  keying_changes_color: no
  stored_pages: 4
  lines_per_page: 16
  characters_per_line: 32
