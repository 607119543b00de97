# The Shuttle's tube camera with each of its three lenses. field_of_view, zoom_ratio and mass count
# only with the pack in ../spacecraft-cameras, under --as spacecraft/color-camera.
# Each mass is the camera's 9.7 lb plus the lens. Power is left out, because the camera's row of
# table 16-II is not legible in the copy at hand.
vendor: NASA
model: Shuttle TVC with the color lens
class: color/single-tube-camera
source: NASA JSC-18611, 16.6, 16.7.1 and table 16-VI
specs:
  signal_standard: field-sequential
  field_of_view: 6.6 to 40.9°
  zoom_ratio: "6:1"
  mass: 17.45 lb
---
vendor: NASA
model: Shuttle TVC with the wide-angle color lens
class: color/single-tube-camera
source: NASA JSC-18611, 16.6, 16.7.1 and table 16-VI
specs:
  signal_standard: field-sequential
  field_of_view: 29.5 to 81.1°
  zoom_ratio: "3:1"
  mass: 17.95 lb
---
vendor: NASA
model: Shuttle TVC with the monochrome lens
class: monochrome/camera-iii # a silicon-intensified tube
source: NASA JSC-18611, 16.6, 16.7.1 and table 16-VI
specs:
  field_of_view: 6.6 to 40.9°
  zoom_ratio: "6:1"
  mass: 16.45 lb
