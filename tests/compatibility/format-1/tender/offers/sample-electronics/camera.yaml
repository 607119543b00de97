# An invented camera whose datasheet leaves questions open.
vendor: Sample Electronics
model: SE-40
class: monochrome/camera-i
source: an invented datasheet
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.2 lx @ 100 IRE
  signal_to_noise: 52 dB (weighted)
  horizontal_resolution: 780 TVL
  grey_scale: 10
  bandwidth: 11 MHz +0/-0.5 dB
  geometric_distortion: 1% (zone 1)
