vendor: JVC
model: KY-D29W
class: color/three-tube-camera-ii
source: a dealer's product page for the KY-D29W
specs:
  scene_sensitivity: F11 at 2000 lux
  minimum_illumination: 0.35 lux (Super LoLux mode)
  horizontal_resolution: 850 lines
  signal_to_noise: 65dB
