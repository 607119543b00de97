kinds:
  video-switcher:
    title: video switcher
    uses: [signal standard, counts, video input, bridging input, video output, video noise]
    parameters:
      busses:
        title: number of switching busses
        plausible: 0 to 100000
        example: 2
        aliases: [output busses, switching busses, number of busses]
        neutral: [bus, busses, buses]
      outputs_per_bus:
        plausible: 0 to 1000
        example: 1
        neutral: [output, outputs, per bus, isolated]
      pulse_input_level:
        title: sync and blanking input level
        help: Leave it out if the switcher has no such input.
        unit: V p-p
        amplitude: yes
        yes_no: yes
        plausible: 0.01 to 30 V
        example: 4.0 V p-p
        aliases: [sync input level]
        conditions: [load, polarity]
      subcarrier_input_level:
        help: Leave it out if the switcher has no such input.
        unit: V p-p
        amplitude: yes
        yes_no: yes
        plausible: 0.01 to 30 V
        example: 2.0 V p-p
        conditions: [load]
      frequency_response:
        type: response
        unit: Hz
        better: higher
        plausible: 100 kHz to 20 GHz
        example: 30 Hz to 10 MHz ±0.5 dB
        aliases: [bandwidth, video bandwidth, video frequency response]
        conditions: [level]
        neutral: [video, luminance, Y, flat, signal]
      dc_on_output:
        title: DC on an open output
        unit: V
        quantity: direct voltage
        sign: magnitude
        yes_no: yes
        plausible: 0 to 100 V
        example: none
        aliases: [DC offset, output DC offset, DC output]
        neutral: [DC, no signal, offset]
      differential_gain:
        unit: "%"
        sign: magnitude
        plausible: 0 to 50%
        example: 0.5%
        aliases: [DG, diff gain, differential gain error]
        conditions: [frequency/band, picture_level, level]
        neutral: [NTSC, EIA, video]
      differential_phase:
        unit: °
        sign: magnitude
        plausible: 0 to 90°
        example: 0.5°
        aliases: [DP, diff phase, differential phase error]
        conditions: [frequency/band, picture_level, level]
        neutral: [NTSC, video]
      tilt:
        title: low-frequency tilt
        unit: "%"
        sign: magnitude
        plausible: 0 to 50%
        example: 0.5%
        aliases: [low-frequency tilt, field tilt]
        conditions: [frequency/lower]
        neutral: [square wave]
      overshoot:
        unit: "%"
        sign: magnitude
        plausible: 0 to 100%
        example: 0.5%
        conditions: [rise_time]
        neutral: [square wave]
      crosstalk:
        unit: dB
        bare: yes
        sign: either
        plausible: 5 to 160 dB
        example: -60 dB @ 5 MHz
        aliases: [video crosstalk]
        conditions: [frequency/higher]
        neutral: [video, all hostile, worst case, down]
      delay_inequality:
        title: luminance-to-subcarrier delay inequality
        unit: ns
        sign: magnitude
        plausible: 0 to 10000 ns
        example: 5 ns
        aliases: [chrominance-luminance delay, Y/C delay]
      gain_inequality:
        title: luminance-to-subcarrier gain inequality
        unit: dB
        bare: yes
        sign: magnitude
        plausible: 0 to 20 dB
        example: 0.05 dB
        aliases: [chrominance-luminance gain, Y/C gain]
      path_length_matching:
        unit: °
        sign: magnitude
        plausible: 0 to 360°
        example: 0.5° @ 3.58 MHz
        aliases: [timing scatter, path length]
        conditions: [frequency/higher]
      vertical_interval_switching:
        type: feature
        title: switching in the next vertical interval
      loop_through:
        type: feature
        title: bridging loop-through inputs for a 75 Ω line
        aliases: [looping inputs]
      composite_output:
        type: feature
        title: composite video on each output
      optional_features:
        type: feature
        title: optional features fitted
        help: Effects, keyers and the like. Leave it out for the basic switcher.
      options_keep_performance:
        type: feature
        title: basic performance unchanged by the options
      digital_control:
        type: feature
        title: digital control of every crosspoint
      master_control_terminal:
        type: feature
        title: master control terminal for every crosspoint
      remote_control:
        type: feature
        title: control from remote stations
        neutral: [RS-232, RS-232C, RS-422, RS-485, Ethernet, serial, via]
      isolated_outputs:
        type: feature
        title: outputs isolated from each other
      unterminated_pass_through:
        type: feature
        title: selected input passed to the load unterminated
      immediate_switching:
        type: feature
        title: switching at once, with no need for vertical sync
