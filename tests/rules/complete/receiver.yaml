# Invented: it states all that its classes ask for.
vendor: Example Video
model: receiver
class: color/monitor-vi
specs:
  signal_standard: NTSC
  brightness: 30 fL
  horizontal_resolution: [600 TVL (zone 1), 500 TVL (zone 2)]
  contrast_ratio: 60:1
  rf_input: yes
  vhf_channels: 12
  audio_demodulation: yes
  speaker: yes
  uhf_channels: 14 to 83
  baseband_input: no
