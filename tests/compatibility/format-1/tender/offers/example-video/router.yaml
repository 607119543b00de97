# An invented routing switcher: one datasheet for its video, and one for its audio.
vendor: Example Video
model: RS-16
class: color/switcher-ii
source: an invented datasheet
specs:
  signal_standard: NTSC
  inputs: 16
  busses: 8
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
  crosstalk: -60 dB @ 3.58 MHz
  signal_to_noise: 66 dB
  path_length_matching: 0.5°
  dc_on_output: none
  differential_gain: 0.3%
  tilt: 0.5%
  overshoot: 0.5%
  digital_control: yes
  master_control_terminal: yes
  remote_control: yes
---
vendor: Example Video
model: RS-16
class: color/audio-switcher
source: an invented datasheet
specs:
  input_form: 600 ohm balanced
  input_isolation: 80 dB @ 1 kHz
  frequency_response: 20 Hz to 20 kHz +0/-0.5 dB
  harmonic_distortion: 0.1% @ 1 kHz, +10 dBm
  intermodulation_distortion: 0.2% (50 Hz and 10 kHz)
  output_level_range: -10 to +18 dBm
  output_form: 600 ohm balanced
  signal_to_noise: 80 dB @ 0 dBm
  hum: -85 dBm
  audio_follow_video: yes
  audio_breakaway: yes
  switching_noise: -70 dBm
  gain_uniformity: 0.2 dB
  crosstalk: -80 dB @ 15 kHz
