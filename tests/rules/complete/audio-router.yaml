# Invented: it states all that its classes ask for.
vendor: Example Video
model: audio-router
class: [monochrome/audio-switcher, monochrome/talkback, color/audio-switcher, color/talkback]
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
  switching_noise: -70 dBm
  gain_uniformity: ±0.5 dB
  crosstalk: -80 dB @ 15 kHz
  audio_follow_video: yes
  audio_breakaway: yes
  talkback: yes
