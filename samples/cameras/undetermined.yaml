# An invented camera whose figures look good, but do not show what the standard asks.
vendor: Example Video
model: MC-900
class: monochrome/camera-i
source: an invented datasheet
specs:
  signal_standard: EIA/CCIR
  minimum_illumination: 0.01 Lux/F1.2
  S/N ratio: 52 dB (weighted)
  horizontal_resolution: 976 x 494
  bandwidth: 12 MHz (-3 dB)
  gamma: 0.45 to 1.0
  geometric_distortion: 1.8%
  weight: 450 g
