# Invented: it states all that its classes ask for.
vendor: Example Video
model: single-tube-camera
class: color/single-tube-camera
specs:
  signal_standard: NTSC
  line_rate: 15,734.264 Hz ±0.04 Hz
  field_rate: 59.94 Hz
  frame_rate: 29.97 Hz
  subcarrier_frequency: 3.579545 MHz ±5 Hz
  subcarrier_drift: 0.05 Hz/s
  sync_from_subcarrier: yes
  sync: internal, external
  horizontal_resolution: 480 TVL
  scene_sensitivity: F8 at 2000 lux
  signal_to_noise: 48 dB
  output_level: 1.0 Vp-p
  sync_polarity: negative
  output_impedance: 75 ohms
  line_balance: unbalanced
  white_balance_range: 2800-7000K
  white_balance_on_white: yes
