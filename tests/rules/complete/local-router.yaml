# Invented: it states all that its classes ask for.
vendor: Example Video
model: local-router
class: [monochrome/switcher-iii, color/switcher-iii]
specs:
  signal_standard: RS-170, NTSC
  inputs: 8
  busses: 8
  outputs_per_bus: 2
  vertical_interval_switching: yes
  loop_through: yes
  bridging_impedance: 75 kΩ
  input_level: 1.0 V p-p
  pulse_input_level: 4 V p-p
  subcarrier_input_level: 2 V p-p
  composite_output: yes
  output_level: 1.0 V p-p
  output_impedance: 75 Ω
  frequency_response: 10 Hz to 12 MHz ±0.2 dB
  dc_on_output: none
  differential_gain: 0.2%
  differential_phase: 0.3° (10 to 90% APL)
  tilt: <0.5%
  overshoot: <1%
  crosstalk: -60 dB @ 5 MHz
  signal_to_noise: 68 dB (unweighted)
  delay_inequality: 5 ns
  gain_inequality: 0.05 dB
  path_length_matching: ±0.5°
  digital_control: yes
  master_control_terminal: yes
  remote_control: no
