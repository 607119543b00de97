# A PAL mixer, which no NTSC class can accept. Its figures for S-Video are left out.
vendor: Panasonic
model: WJ-MX12
class: color/switcher-i
source: Panasonic WJ-MX12 operating manual, page 20
specs:
  signal_standard: PAL
  inputs: 2
  loop_through: yes
  input_level: 1.0 V p-p
  composite_output: yes
  output_level: 1.0 V p-p
  output_impedance: 75 Ω
  signal_to_noise: [46 dB (composite), 48 dB (composite)] # its two video paths
