# A TV Typewriter on a long cable to a studio monitor. The installation is invented.
# The advice catches the 2 V output at a 1 V input, and a run that is too long to leave open.
model: TV Typewriter on a studio monitor
class: monochrome/system
source: an invented installation
specs:
  classified_traffic: no
  control_room: no
components:
  - {name: typewriter, datasheet: ../../character-generators/tv-typewriter.yaml}
  - {name: monitor, datasheet: ../control-room/monitor.yaml}
connections:
  # The TV Typewriter's description puts 500 pF at about 18 ft of RG-178, which is 28 pF/ft.
  - {from: typewriter, to: monitor, terminated: no, cable: {length: 30 ft, capacitance: 28 pF/ft}}
