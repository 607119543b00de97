# An invented character generator that meets every requirement.
vendor: Example Video
model: CG-8
class: color/character-generator-i
source: an invented datasheet
specs:
  signal_standard: NTSC
  keyboard: yes
  fonts: 4
  mixed_fonts: yes
  type_sizes: 3
  size_per_character: yes
  upper_and_lower_case: yes
  colors: 8
  color_per_character: yes
  borders: black, white, grey
  self_keying: yes
  keying_changes_level: no
  keying_changes_color: no
  character_formation: line segments
  level_variation: ±2 IRE
