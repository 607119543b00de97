# Invented: it states all that its classes ask for.
vendor: Example Video
model: receiver-monitor
class: color/monitor-iv
specs:
  signal_standard: NTSC
  brightness: 30 fL
  horizontal_resolution: [600 TVL (zone 1), 500 TVL (zone 2)]
  contrast_ratio: 60:1
  input_level: 1.0 V p-p
  termination: 75 Ω
  rf_input: yes
  vhf_channels: 12
  audio_demodulation: yes
  speaker: yes
  baseband_input: yes
  mode_switch: yes
