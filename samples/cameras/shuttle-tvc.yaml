# The Space Shuttle's tube camera with a color lens. A filter wheel makes its fields red, green and
# blue in turn, and equipment on the ground has to convert them to NTSC.
vendor: NASA Space Shuttle
model: TVC with color lens
class: color/single-tube-camera
source: JSC-18611, SCP 16 (closed circuit television)
specs:
  signal_standard: field-sequential
