# Invented: it states all that its classes ask for.
vendor: Example Video
model: monochrome-camera
class: [monochrome/camera-i, monochrome/camera-ii, monochrome/camera-iii]
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.0005 lx @ 100 IRE
  signal_to_noise: more than 46 dB (gamma 1.0)
  horizontal_resolution: 800 TVL (center)
  grey_scale: 10
  bandwidth: 12 MHz +0/-0.5 dB
  gamma: [0.45, 0.7, 1.0]
  geometric_distortion: [0.8% (zone 1), 2% (zones 2 and 3)]
