# Invented: it states all that its classes ask for.
vendor: Example Video
model: cns-monitor
class: cns7653/monitor
specs:
  minimum_input_level: 0.25 V p-p
  video_polarity: black negative
  sync_polarity: negative
  external_sync_level: 1 to 5 V p-p
  termination: 75 Ω ±1%
  bridging_impedance: 50 kΩ
  return_loss: 35 dB
  supply_voltage: 110 V ±10%
  supply_frequency: 60 Hz ±1 Hz
  brightness: 50 fL
  brightness_stability: 10%
  grey_scale: 10
  contrast_ratio: 40:1
  low_frequency_response: 8%
  mid_frequency_response: 6%
  overshoot: 10%
  ringing: 3%
