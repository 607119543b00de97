# The source describes only the video output, so the character set and the page stay open.
model: TV Typewriter
class: monochrome/character-generator
source: a published description of the TV Typewriter's composite video interface, figures 1 and 2
specs:
  output_level: 2 V p-p
  output_impedance: 100 Ω
