vendor: Marshall
model: M-LYNX-10
class: color/monitor-i
source: a shop's listing of the Marshall M-LYNX-10
specs:
  brightness: 250 cd/m²
  contrast_ratio: "450:1"
  baseband_input: yes
