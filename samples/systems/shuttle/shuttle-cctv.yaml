# The Space Shuttle's closed circuit television. The source is a handbook for operators: it names
# the parts and the camera positions, but gives few figures and no count of each kind of camera.
# So each part is listed once, and what the handbook leaves out is left out here.
vendor: NASA Space Shuttle
model: CCTV
class: color/system
source: JSC-18611, SCP 16 (closed circuit television)
specs: {}
components:
  - {name: tube camera, datasheet: ../../cameras/shuttle-tvc.yaml}
  - {name: solid-state camera, datasheet: ../../cameras/shuttle-ctvc.yaml}
  - {name: remote control unit, datasheet: remote-control-unit.yaml}
  - {name: switching unit, datasheet: switching-unit.yaml}
  - {name: monitor, datasheet: monitor.yaml}
  - {name: recorder, datasheet: recorder.yaml}
connections:
  - {from: tube camera, to: switching unit}
  - {from: solid-state camera, to: switching unit}
  - {from: switching unit, to: monitor}
  - {from: switching unit, to: recorder}
