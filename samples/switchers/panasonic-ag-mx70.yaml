vendor: Panasonic
model: AG-MX70
class: color/switcher-i
source: Panasonic AG-MX70 operating manual, pages 97 and 98
specs:
  signal_standard: NTSC/PAL
  inputs: 8
  input_level: 1.0 V p-p
  output_level: 1.0 V p-p
  output_impedance: 75 Ω
  frequency_response: 0.5 MHz to 4.5 MHz ±1.0 dB
  signal_to_noise: more than 50 dB # printed as a noise level, below -50 dB
  differential_gain: <4%
  differential_phase: <2°
