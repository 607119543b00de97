# The audio section of a video mixer.
vendor: Datavideo
model: SE-200
class: color/audio-mixer
source: Datavideo SE-200 manual, page 8
specs:
  input_form: microphone
  frequency_response: 20 Hz to 20 kHz ±3 dB
  signal_to_noise: 65 dB typical
  harmonic_distortion: 0.1% typical
