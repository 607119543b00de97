# Invented: it states all that its classes ask for.
vendor: Example Video
model: monochrome-system
class: monochrome/system
specs:
  signal_standard: RS-170
  classified_traffic: yes
  installation: fixed, shipboard
  emanation_protection: yes
  nacsim_protection: yes
  mil_std_1680_protection: yes
  mil_hdbk_419_grounding: yes
  control_room: yes
  horizontal_resolution: 500 TVL
  vertical_resolution: 350 TVL
  signal_to_noise: 44 dB
components:
  - {name: camera, datasheet: monochrome-camera.yaml}
  - {name: monitor, datasheet: monochrome-monitor.yaml}
  - {name: waveform, datasheet: waveform-monitor.yaml}
