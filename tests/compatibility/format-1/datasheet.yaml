# Invented products.
format: 1
vendor: Example Video
model: MC-500
class: [monochrome/camera-i, monochrome/camera-ii]
source: an invented datasheet
document: {name: mc-500.pdf, sha256: "0000000000000000000000000000000000000000000000000000000000000000"}
specs:
  signal_standard: RS-170
  faceplate_sensitivity: 0.3 lx @ 100 IRE
  S/N ratio: 38 dB
  horizontal_resolution: {value: 800 TVL (center), page: 2, quote: "800 lines", confirmed: false}
  gray_scale: 10
  bandwidth: 12 MHz (-3 dB)
  gamma: [0.45, 0.7, 1.0]
  geometric_distortion: 1% (zone 1); 2% (zones 2 and 3)
  weight: 450 g
---
vendor: Example Video
model: HM-12
class: cns7653/monitor
specs:
  contrast_ratio: 40:1
  forward_pulse: 1 V
  reflected_pulse: 25 mV ±1 mV
  bridging_impedance: >20 kΩ
