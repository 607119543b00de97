# Invented: it states all that its classes ask for.
vendor: Example Video
model: modulator
class: color/modulator
specs:
  signal_standard: NTSC
  termination: 75 Ω
  audio_input: 600 ohm balanced
  fcc_part_73: yes
