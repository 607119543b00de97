vendor: Sony
model: BVM-D32E1WU
class: color/monitor-iii
source: a dealer's specification table for the Sony BVM-D32E1WU
specs:
  picture_diagonal: 614.1 mm # of the 4:3 picture
  horizontal_resolution: 1000 TV lines (center)
  geometric_distortion: [<1% (zones 1 and 2), 2% (zone 3)] # its circle is as wide as the picture is high
  brightness: 70 cd/m² (preset) # a setting, so it does not show the maximum
  underscan: yes
