vendor: Cohu
model: "3960"
class: color/single-tube-camera
source: Cohu 3960 architectural and engineering specification
specs:
  signal_standard: NTSC
  horizontal_resolution: 540 horizontal
  output_level: 1 V p-p @ 75 ohms
  output_impedance: 75 ohms
  line_balance: unbalanced
