# field_of_view, zoom_ratio, mass and power_consumption count only with the pack in
# ../spacecraft-cameras, under --as spacecraft/color-camera.
vendor: NASA
model: Shuttle CTVC
class: color/three-tube-camera-iii # three CCD imagers
source: NASA JSC-18611, 16.7.2, 16.7.8 and figure 16-37
specs:
  signal_standard: RS-170A
  sync: internal, external
  field_of_view: 10.6 to 77.0°
  zoom_ratio: "8.5:1"
  mass: approx. 18.7 lb # an estimate in the source
  power_consumption: approx. 34 W # an average
