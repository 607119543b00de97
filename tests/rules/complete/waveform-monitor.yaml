# Invented: it states all that its classes ask for.
vendor: Example Video
model: waveform-monitor
class: monochrome/waveform-monitor
specs:
  signal_standard: RS-170, NTSC
  sweep_rates: horizontal, vertical
  time_expansion: yes
