# It routes the cameras by command, also from the ground. The handbook gives no video figures.
vendor: NASA Space Shuttle
model: VSU
class: color/switcher-ii
source: JSC-18611, SCP 16 (closed circuit television)
specs:
  remote_control: yes
