vendor: Samsung
model: SCC-ZM395N
class: color/single-tube-camera
source: Samsung SCC-ZM395N specifications
specs:
  minimum_illumination: 1.2 Lux (F1.6, 50 IRE, Color, Sens-Up Off)
  signal_to_noise: 52 dB
  horizontal_resolution: [more than 560 TV Lines (Color), more than 600 TV Lines (BW)]
