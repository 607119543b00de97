# Invented: it states all that its classes ask for.
vendor: Example Video
model: large-projector
class: color/projector-2
specs:
  signal_standard: NTSC
  stand_alone: yes
  light_output: 700 lm
  horizontal_resolution: [600 TVL (zone 1), 500 TVL (zone 2)]
  contrast_ratio: 75:1
  registration: 0.5%
  registration_stability: 48 h
  input_level: 1.0 V p-p
  termination: 75 Ω
  line_balance: unbalanced
