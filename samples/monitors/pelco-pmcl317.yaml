# Pixels are not TV lines, so the resolution settles nothing.
vendor: Pelco
model: PMCL317
class: color/monitor-i
source: a shop's listing of the Pelco PMCL317
specs:
  brightness: 400 cd/m²
  contrast_ratio: 500
  horizontal_resolution: 1280 x 1024
  baseband_input: yes
