# An invented mechanical switch. With no signal standard of its own, it serves in either system.
vendor: Example Video
model: PS-4
class: [monochrome/switcher-v, color/switcher-v]
source: an invented datasheet
specs:
  inputs: 4
  termination: 75 Ω
  unterminated_pass_through: yes
  immediate_switching: yes
