# It distributes the master sync. The handbook gives no timing figures.
vendor: NASA Space Shuttle
model: RCU
class: color/sync-generator
source: JSC-18611, SCP 16 (closed circuit television)
specs: {}
