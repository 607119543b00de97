# An invented sync generator. The word NTSC alone would not show these figures.
vendor: Example Video
model: SG-1
class: color/sync-generator
source: an invented datasheet
specs:
  signal_standard: RS-170A
  line_rate: 15,734.264 Hz ±0.022 Hz
  field_rate: 59.94 Hz
  frame_rate: 29.97 Hz
  subcarrier_frequency: 3.579545 MHz ±5 Hz
  subcarrier_drift: 0.05 Hz/s
  sync_from_subcarrier: yes
