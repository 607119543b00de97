# An invented mixer that meets every requirement.
vendor: Example Audio
model: AM-8
class: [monochrome/audio-mixer, color/audio-mixer]
source: an invented datasheet
specs:
  input_form: 600 ohm balanced, microphone
  input_isolation: 72 dB @ 1 kHz
  fader_range: 60 dB
  fader_interaction: no
  master_range: 60 dB
  meter_range: -20 to +3 VU
  meter_calibration: yes
  frequency_response: 20 Hz to 20 kHz +0/-0.5 dB
  harmonic_distortion: 0.1% @ 1 kHz, +10 dBm
  intermodulation_distortion: 0.3% (50 Hz and 10 kHz)
  output_level_range: -10 to +18 dBm
  output_form: 600 ohm balanced
  monitor_output: yes
  monitor_level_control: yes
  signal_to_noise: 76 dB @ +4 dBm (unweighted)
  hum: -82 dBm
