# Invented: it states all that its classes ask for.
vendor: Example Video
model: broadcast-titler
class: color/character-generator-i
specs:
  signal_standard: NTSC
  keyboard: yes
  fonts: 4
  mixed_fonts: yes
  type_sizes: 3
  size_per_character: yes
  upper_and_lower_case: yes
  colors: 64
  color_per_character: yes
  borders: black, white, grey
  self_keying: yes
  keying_changes_level: no
  keying_changes_color: no
  character_formation: line segments
  level_variation: ±2 IRE
