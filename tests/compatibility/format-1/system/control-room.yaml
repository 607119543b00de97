# An invented gate surveillance system with a control room. It meets every requirement.
vendor: Example Systems
model: Gate control room
class: monochrome/system
source: an invented acceptance test report
specs:
  signal_standard: RS-170
  classified_traffic: no
  control_room: yes
  horizontal_resolution: 600 TVL
  vertical_resolution: 350 TVL
  signal_to_noise: 45 dB @ 60 fc, 60% reflectance
components:
  - {name: gate, datasheet: camera.yaml, quantity: 4}
  - {name: switcher, datasheet: switcher.yaml}
  - {name: waveform, datasheet: waveform-monitor.yaml}
  - {name: desk, datasheet: monitor.yaml}
connections:
  - {from: gate, to: switcher, terminated: yes, cable: {length: 400 ft, impedance: 75 Ω}}
  - {from: switcher, to: waveform, terminated: no}
  - {from: waveform, to: desk, terminated: yes}
