# An invented monitor.
vendor: Example Video
model: MM-15
class: monochrome/monitor-i
source: an invented datasheet
specs:
  signal_standard: RS-170
  picture_diagonal: 15 in
  underscan: yes
  horizontal_resolution: 800 TVL (center) @ 50 fL
  geometric_distortion: 1.5%
  grey_scale: 10
