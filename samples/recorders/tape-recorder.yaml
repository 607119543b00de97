# An invented recorder. Its one requirement is met by the vendor's declaration.
vendor: Example Video
model: VR-34
class: general/recorder
source: an invented datasheet
specs:
  signal_standard: NTSC
  fed_std_359_format: yes
