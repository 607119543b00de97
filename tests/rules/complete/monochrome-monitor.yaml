# Invented: it states all that its classes ask for.
vendor: Example Video
model: monochrome-monitor
class: [monochrome/monitor-i, monochrome/monitor-ii]
specs:
  signal_standard: EIA
  picture_diagonal: 9 in
  underscan: yes
  horizontal_resolution: 800 TVL @ 50 fL
  geometric_distortion: 1.5%
  grey_scale: 10
