# Engineering guidance on the connections of a system. It neither passes nor fails a paragraph.

# From the description of the TV Typewriter's video interface: a run with less capacitance than
# this, about 18 ft of RG-178, needs no termination.
unterminated_run_under: 500 pF

# The rest is common practice, not a figure from a standard.
nominal_tolerance: 10%  # by which two nominal levels or impedances may differ
bridging_from: 1 kΩ  # an input of this impedance or more does not terminate a line
monochrome_together:  # each shows the other's picture, without color
  - [RS-170, NTSC]
  - [CCIR, PAL]

# What a part does with the signal, by its kind or its class. Any other part drives a new line.
displays: [monitor, projector, test-monitor]  # a link from one is a loop-through
passive: [monochrome/switcher-v, color/switcher-v]  # the line runs on through it
without_picture: [sync-generator]  # its links are checked, but start no chain
not_video: [audio, modulator]  # what it puts out is not baseband video
