# Invented: it states all that its classes ask for.
vendor: Example Video
model: color-match-monitor
class: color/monitor-ii
specs:
  signal_standard: NTSC
  brightness: 30 fL
  horizontal_resolution: [600 TVL (zone 1), 500 TVL (zone 2)]
  contrast_ratio: 60:1
  brightness_detent: yes
  contrast_detent: yes
  color_detents: yes
  hue_discrimination_phosphors: yes
  ntsc_phosphor_switch: yes
