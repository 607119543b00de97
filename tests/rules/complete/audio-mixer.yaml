# Invented: it states all that its classes ask for.
vendor: Example Video
model: audio-mixer
class: [monochrome/audio-mixer, color/audio-mixer]
specs:
  input_form: 600 ohm balanced
  input_isolation: 70 dB @ 1 kHz
  frequency_response: 20 Hz to 20 kHz +0/-0.5 dB
  harmonic_distortion: 0.1% @ 1 kHz, +18 dBm
  intermodulation_distortion: 0.2%
  output_level_range: -10 to +18 dBm
  output_form: 600 ohm balanced
  signal_to_noise: 90 dB @ +21 dBu
  hum: -80 dBm
  output_meter: yes
  meter_calibration: yes
  fader_range: 60 dB
  fader_interaction: no
  master_control: yes
  master_range: 60 dB
  meter_range: -20 to +3 VU
  monitor_output: yes
  monitor_level_control: yes
