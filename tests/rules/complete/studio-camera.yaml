# Invented: it states all that its classes ask for.
vendor: Example Video
model: studio-camera
class: color/three-tube-camera-i
specs:
  signal_standard: NTSC
  horizontal_resolution: [420 TVL @ 100% modulation, 650 TVL @ 40% modulation]
  registration: [0.05% (zone 1), 0.1% (zone 2), 0.3% (zone 3)]
  scene_sensitivity: 2000 lx @ f/5.6, 89.9% reflectance, 3200 K
  signal_to_noise: 56 dB (gamma off, detail off)
  geometric_distortion: 0.5%
  sync: internal, external
  shading_correction: H and V sawtooth, H and V parabola
  gamma: 0.45 to 1.0
  broadcast_studio_camera: yes
  black_stretch: 1:1 to 5:1
  continuous_black_stretch: yes
  interphone: yes
