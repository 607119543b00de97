# A three-tube broadcast camera with its PAL coder. The source describes the coder's circuits, and
# gives no figures of performance.
model: Mark IX with PAL coder
class: color/three-tube-camera-i
source: the article "The Mark IX Coder"
specs:
  signal_standard: PAL
