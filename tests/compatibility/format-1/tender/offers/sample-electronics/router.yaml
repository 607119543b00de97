# An invented routing switcher, offered with no datasheet for audio.
vendor: Sample Electronics
model: VX-24
class: color/switcher-ii
source: an invented datasheet
specs:
  signal_standard: NTSC
  inputs: 24
  busses: 4
  vertical_interval_switching: yes
  loop_through: yes
  bridging_impedance: 75 kΩ
  input_level: 1.0 V p-p
  outputs_per_bus: 2
  composite_output: yes
  output_level: 1.0 V p-p
  output_impedance: 75 Ω
  frequency_response: 10 Hz to 12 MHz ±0.25 dB
  differential_phase: 0.5°
  delay_inequality: 5 ns
  gain_inequality: 0.05 dB
  crosstalk: -55 dB @ 3.58 MHz
  signal_to_noise: 66 dB
  path_length_matching: 0.5°
  dc_on_output: none
  differential_gain: 0.3%
  tilt: 0.5%
  overshoot: 0.5%
  digital_control: yes
  master_control_terminal: yes
  remote_control: yes
