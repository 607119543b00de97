# Invented: it states all that its classes ask for.
vendor: Example Video
model: vector-monitor
class: color/vector-monitor
specs:
  signal_standard: NTSC
  polar_display: yes
  fixed_graticule: yes
  graticule_marks: I, Q, color bars, burst
