# The handbook gives only its size, weight and power. The class is the nearest, not the source's.
vendor: NASA Space Shuttle
model: TV monitor
class: monochrome/monitor-ii
source: JSC-18611, SCP 16 (closed circuit television)
specs: {}
