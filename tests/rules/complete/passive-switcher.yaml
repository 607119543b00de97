# Invented: it states all that its classes ask for.
vendor: Example Video
model: passive-switcher
class: [monochrome/switcher-v, color/switcher-v]
specs:
  signal_standard: RS-170, NTSC
  termination: 75 Ω
  unterminated_pass_through: yes
  immediate_switching: yes
