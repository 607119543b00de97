# A switcher with audio is two datasheets, so that an audio figure never answers a video limit.
vendor: Extron
model: CrossPoint HVA
class: color/switcher-ii
source: Extron CrossPoint manual, pages 56 and 57
specs:
  frequency_response: [0 to 10 MHz +0.1/-0.1 dB, 200 MHz (-3 dB)]
  crosstalk: [-50 dB @ 5 MHz, -45 dB @ 10 MHz]
  input_level: 1 V p-p
  termination: 75 Ω
  pulse_input_level: 4.0 V p-p
  output_level: 1 V p-p
  output_impedance: 75 Ω
  composite_output: yes
  dc_on_output: ±5 mV max
  remote_control: yes (RS-232 or RS-422)
---
vendor: Extron
model: CrossPoint HVA
class: color/audio-switcher
source: Extron CrossPoint manual, pages 56 and 57
specs:
  frequency_response: 20 Hz to 20 kHz ±0.05 dB
  harmonic_distortion: 0.03% @ 1 kHz, -10 dBV
  signal_to_noise: ">90 dB @ +21 dBu"
  crosstalk: <-80 dB @ 1 kHz
