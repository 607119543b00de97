# An invented instrument that is both a waveform monitor and a vectorscope.
vendor: Example Instruments
model: WV-20
class: [monochrome/waveform-monitor, color/vector-monitor]
source: an invented datasheet
specs:
  signal_standard: RS-170, NTSC
  sweep_rates: horizontal, vertical
  time_expansion: yes
  polar_display: yes
  fixed_graticule: yes
  graticule_marks: I, Q, color bars, burst
