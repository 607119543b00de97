# Two invented cameras: an offer and its alternative.
vendor: Example Video
model: MC-760
class: monochrome/camera-i
source: an invented datasheet
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.3 lx @ 100 IRE
  signal_to_noise: more than 46 dB
  horizontal_resolution: {value: 800 TVL (center), page: 2, quote: "Resolution 800 TV lines"}
  grey_scale: 10
  bandwidth: 12 MHz +0/-0.5 dB
  geometric_distortion: [1% (zone 1), 2% (zones 2 and 3)]
---
vendor: Example Video
model: MC-510
class: monochrome/camera-i
source: an invented datasheet
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.5 lx @ 100 IRE
  signal_to_noise: 38 dB
  horizontal_resolution: {value: 600 TVL (center), page: 2}
  grey_scale: 10
  bandwidth: 10 MHz +0/-0.5 dB
  geometric_distortion: 1.5%
