# An invented camera, with the output figures that the signal chain needs.
vendor: Example Video
model: MC-760
class: monochrome/camera-i
source: an invented datasheet
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.2 lx @ 100 IRE
  signal_to_noise: 48 dB
  horizontal_resolution: 850 TVL (center)
  grey_scale: 10
  bandwidth: 12 MHz +0/-0.5 dB
  gamma: [0.7, 1.0]
  geometric_distortion: 1%
  output_level: 1.0 V p-p
  output_impedance: 75 Ω
