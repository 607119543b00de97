vendor: Hitachi
model: CP-X201
class: color/projector-2
source: Hitachi CP-X201 specification sheet, page 1
specs:
  signal_standard: NTSC, NTSC 4.43, PAL, SECAM, PAL-M, PAL-N
  light_output: 2,200 ANSI lumens
  horizontal_resolution: 540 TV lines
  contrast_ratio: "500:1"
  audio_power: 7 W
