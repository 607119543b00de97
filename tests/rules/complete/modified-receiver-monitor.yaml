# Invented: it states all that its classes ask for.
vendor: Example Video
model: modified-receiver-monitor
class: color/monitor-v
specs:
  signal_standard: NTSC
  brightness: 30 fL
  horizontal_resolution: [600 TVL (zone 1), 500 TVL (zone 2)]
  contrast_ratio: 60:1
  input_level: 1.0 V p-p
  termination: 75 Ω
  baseband_input: yes
  rf_input: no
  speaker: yes
