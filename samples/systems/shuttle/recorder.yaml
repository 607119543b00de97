# The handbook gives only its size and weight.
vendor: NASA Space Shuttle
model: VTR
class: general/recorder
source: JSC-18611, SCP 16 (closed circuit television)
specs: {}
