# Invented products: the same five as in catalog.csv and catalog.xlsx.
vendor: Example Video
model: CV-110
class: monochrome/camera-i
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.3 lx @ 100 IRE
  signal_to_noise: 46 dB
  horizontal_resolution: 800 TVL
  grey_scale: 10
  bandwidth: 12 MHz +0/-0.5 dB
  gamma: 0.45/0.7/1.0
  geometric_distortion: 1.2%
---
vendor: Example Video
model: CV-120
class: monochrome/camera-i
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.4 lx
  signal_to_noise: 38.5 dB
  horizontal_resolution: 760 TVL
  grey_scale: 10
  bandwidth: 10 MHz ±0.25 dB
  gamma: 0.7/1.0
  geometric_distortion: [1% (zone 1), 2% (zones 2 and 3)]
---
vendor: Example Optics
model: NV-20
class: monochrome/camera-ii
specs:
  signal_standard: EIA
  faceplate_sensitivity: 0.04 lx
  signal_to_noise: 48 dB (weighted)
  horizontal_resolution: 720 TVL
  bandwidth: 10 MHz +0/-0.5 dB
  gamma: 0.45 to 1.0
  geometric_distortion: 1.5%
---
vendor: Example Displays
model: M-9
class: monochrome/monitor-i
specs:
  signal_standard: RS-170
  horizontal_resolution: 800 TVL
  grey_scale: 10
  geometric_distortion: 1.5%
  picture_diagonal: 9 in
  underscan: yes
---
vendor: Example Displays
model: M-17
class: monochrome/monitor-ii
specs:
  signal_standard: RS-170
  horizontal_resolution: 400 TVL
  grey_scale: 10
  geometric_distortion: 2%
  picture_diagonal: 17 in
  underscan: no
