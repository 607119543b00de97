# An invented monochrome monitor that meets both types.
vendor: Example Video
model: MM-9
class: [monochrome/monitor-i, monochrome/monitor-ii]
source: an invented datasheet
specs:
  signal_standard: RS-170
  picture_diagonal: 9 in
  underscan: yes
  horizontal_resolution: 800 TVL (center) @ 50 fL
  geometric_distortion: 1.5%
  grey_scale: 10
