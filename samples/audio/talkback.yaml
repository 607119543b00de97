# An invented talkback system, whose crosstalk is stated at 1 kHz only and misses the limit.
vendor: Example Audio
model: TB-12
class: color/talkback
source: an invented datasheet
specs:
  talkback: yes
  input_form: 600 ohm balanced
  output_form: 600 ohm balanced
  frequency_response: 30 Hz to 15 kHz +0/-1 dB
  switching_noise: -65 dBm
  gain_uniformity: ±0.5 dB
  crosstalk: -66 dB @ 1 kHz
