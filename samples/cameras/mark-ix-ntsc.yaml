# A three-tube broadcast camera with its NTSC coder. The source describes the coder's circuits, and
# gives no figures of performance.
model: Mark IX with NTSC coder
class: color/three-tube-camera-i
source: the article "The Mark IX Coder"
specs:
  signal_standard: NTSC
