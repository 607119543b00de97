# The Space Shuttle's solid-state color camera, with three CCDs on a prism.
# Its source is a handbook for operators, and gives few of the figures that the standard asks for.
vendor: NASA Space Shuttle
model: CTVC
class: color/three-tube-camera-iii
source: JSC-18611, SCP 16 (closed circuit television)
specs:
  signal_standard: RS-170A
  sync: internal, external
  output_level: 1 V p-p nominal
  output_impedance: 75 ohms
