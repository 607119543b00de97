# Invented: it states all that its classes ask for.
vendor: Example Video
model: small-projector
class: color/projector-1
specs:
  signal_standard: NTSC
  rf_input: yes
  light_output: 120 lm
  horizontal_resolution: 350 TVL
  contrast_ratio: 30:1 @ 5 fc
  off_axis_contrast_ratio: 12:1 @ 5 fc, 20°
  speaker: yes
  audio_power: 7 W RMS @ 1 kHz
  harmonic_distortion: 0.5% (40 Hz to 10 kHz, 5 W)
  intermodulation_distortion: 1% (40 Hz to 10 kHz, 5 W)
  frequency_response: 30 Hz to 15 kHz ±3 dB
