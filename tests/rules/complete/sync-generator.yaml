# Invented: it states all that its classes ask for.
vendor: Example Video
model: sync-generator
class: [monochrome/sync-generator, color/sync-generator]
specs:
  signal_standard: RS-170, RS-170A
  line_rate: 15,734.264 Hz ±0.04 Hz
  field_rate: 59.94 Hz
  frame_rate: 29.97 Hz
  subcarrier_frequency: 3.579545 MHz ±5 Hz
  subcarrier_drift: 0.05 Hz/s
  sync_from_subcarrier: yes
