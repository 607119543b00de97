# An invented modulator. Part 73 is met by the vendor's declaration.
vendor: Example Video
model: RM-3
class: color/modulator
source: an invented datasheet
specs:
  signal_standard: NTSC
  termination: 75 Ω
  audio_input: 600 ohm balanced
  fcc_part_73: yes
