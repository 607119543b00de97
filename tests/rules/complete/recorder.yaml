# Invented: it states all that its classes ask for.
vendor: Example Video
model: recorder
class: general/recorder
specs:
  fed_std_359_format: yes
  signal_standard: NTSC
