# An invented bench test: no monitor was measured. Return loss, contrast and the three brightness
# results are derived from the readings, with their uncertainty.
# `cctv-comply explain cns7653/monitor` says how to take each one.
vendor: Example Video
model: HM-12
class: cns7653/monitor
source: an invented bench test
specs:
  minimum_input_level: 0.25 V p-p ±2%
  video_polarity: black negative
  sync_polarity: negative
  external_sync_level: 0.8 to 5.0 V p-p
  termination: ["75.4 Ω ±0.4 Ω (power on, 5 kHz)", "75.1 Ω ±0.4 Ω (power off, 5 kHz)"]
  bridging_impedance: ["47 kΩ ±1 kΩ (power on, 5 kHz)", "33 kΩ ±1 kΩ (power off, 5 kHz)"]
  forward_pulse: 1.00 V ±0.02 V
  reflected_pulse: [22 mV ±1 mV (power on), 28 mV ±1 mV (power off)]
  supply_voltage: 110 V ±10%
  supply_frequency: 60 Hz ±1 Hz
  brightness: 50 fL
  window_luminance: 25.0 fL ±0.5 fL
  flat_field_luminance: 22.5 fL ±0.5 fL
  top_luminance: 26.0 fL ±0.5 fL
  bottom_luminance: 23.5 fL ±0.5 fL
  left_luminance: 25.8 fL ±0.5 fL
  right_luminance: 24.1 fL ±0.5 fL
  white_luminance: 50 fL ±1 fL
  black_luminance: 1.2 fL ±0.1 fL
  grey_scale: 10
  overshoot: 9% ±1%
  ringing: 3% ±1%
