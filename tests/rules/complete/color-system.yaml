# Invented: it states all that its classes ask for.
vendor: Example Video
model: color-system
class: color/system
specs:
  signal_standard: NTSC
  line_rate: 15,734.264 Hz ±0.04 Hz
  field_rate: 59.94 Hz
  frame_rate: 29.97 Hz
  subcarrier_frequency: 3.579545 MHz ±5 Hz
  subcarrier_drift: 0.05 Hz/s
  sync_from_subcarrier: yes
  classified_traffic: yes
  installation: fixed, shipboard
  emanation_protection: yes
  nacsim_protection: yes
  mil_std_1680_protection: yes
  mil_hdbk_419_grounding: yes
  control_room: yes
  rf_carries_clear_classified: no
  studio_monitor_overscan: yes
  projector_needed: yes
components:
  - {name: camera, datasheet: studio-camera.yaml}
  - {name: monitor, datasheet: studio-monitor.yaml}
  - {name: waveform, datasheet: waveform-monitor.yaml}
  - {name: vector, datasheet: vector-monitor.yaml}
  - {name: modulator, datasheet: modulator.yaml}
  - {name: projector, datasheet: large-projector.yaml}
