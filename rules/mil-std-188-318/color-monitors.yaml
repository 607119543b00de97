classes:
  color/monitor-i:
    title: Type I color studio monitor
    kind: monitor
    inherits: color/video-equipment
    implied: {load: 75 Ω}
    paragraphs:
      - paragraph: 5.2.6.1.1
        title: Brightness
        shall:
          - {parameter: brightness, at_least: 25 fL}
      - paragraph: 5.2.6.1.2
        title: Resolution
        ruling: Zone 2 ends at a circle as wide as the raster is high, as 3.1.23 prints it.
        shall:
          - {parameter: horizontal_resolution, name: zone-1, at_least: 350 TVL, under: {zone: 1}}
          - {parameter: horizontal_resolution, name: zone-2, at_least: 280 TVL, under: {zone: 2}}
      - paragraph: 5.2.6.1.3
        title: Contrast
        method: At maximum brightness.
        shall:
          - {parameter: contrast_ratio, at_least: "40:1"}
      - paragraph: 5.2.6.1.4
        title: Color rendition
        ruling: The "shall" holds only "where possible", so it is treated as a design objective.
        should:
          - {parameter: receiver_phosphors, is: yes}
      - paragraph: 5.2.6.1.5
        title: Video input
        shall:
          - {parameter: signal_standard, includes: NTSC, declares: NTSC}
          - {parameter: input_level, nominal: 1.0 V p-p}
          - {parameter: termination, nominal: 75 Ω}

  color/monitor-ii:
    title: Type II color match monitor
    kind: monitor
    inherits: color/video-equipment
    paragraphs:
      - paragraph: 5.2.6.2.1
        title: Brightness
        ruling: A color match monitor has only its own four paragraphs, and takes none from Type I.
        shall:
          - {parameter: brightness, at_least: 20 fL}
          - {parameter: brightness_detent, is: yes}
      - paragraph: 5.2.6.2.2
        title: Resolution
        shall:
          - {parameter: horizontal_resolution, at_least: 300 TVL, under: {zone: 1}}
      - paragraph: 5.2.6.2.3
        title: Contrast
        method: At maximum brightness.
        shall:
          - {parameter: contrast_ratio, at_least: "50:1"}
          - {parameter: contrast_detent, is: yes}
      - paragraph: 5.2.6.2.4
        title: Color rendition
        shall:
          - {parameter: color_detents, is: yes}
          - {parameter: hue_discrimination_phosphors, is: yes}
          - {parameter: ntsc_phosphor_switch, is: yes}

  color/monitor-iii:
    title: Type III high resolution color monitor
    kind: monitor
    inherits: color/monitor-i
    paragraphs:
      - paragraph: 5.2.6.3
        title: Type III monitor requirements
        ruling: Zone 2 is compared with the Zone 1 figure that the vendor states, not with 500 lines.
        shall:
          - parameter: horizontal_resolution
            name: zone-1
            at_least: 500 TVL
            under: {zone: 1}
            replaces: 5.2.6.1.2/horizontal_resolution/zone-1
          - parameter: horizontal_resolution
            name: zone-2
            at_least: 80%
            of: {parameter: horizontal_resolution, under: {zone: 1}}
            under: {zone: 2}
            replaces: 5.2.6.1.2/horizontal_resolution/zone-2

  color/monitor-iv:
    title: Type IV color receiver/monitor
    for: color monitor with a TV tuner
    kind: monitor
    inherits: {from: color/monitor-i, without: 5.2.6.1.4}
    paragraphs:
      - paragraph: 5.2.6.4
        title: Type IV receiver/monitor requirements
        ruling: >
          Only Zone 1 is excepted, so Zone 2 keeps the limit of Type I. The phosphor clause
          compares a studio monitor with this type, and so does not apply to it.
        shall:
          - {parameter: baseband_input, is: yes, implied_by: input_level}
          - {parameter: rf_input, is: yes, implied_by: vhf_channels}
          - {parameter: mode_switch, is: yes}
          - parameter: horizontal_resolution
            name: zone-1
            at_least: 300 TVL
            under: {zone: 1}
            replaces: 5.2.6.1.2/horizontal_resolution/zone-1
          - {parameter: speaker, is: yes}
          - {parameter: vhf_channels, at_least: 12}
          - {parameter: audio_demodulation, is: yes}

  color/monitor-v:
    title: Type V modified color receiver/monitor
    for: receiver/monitor with its tuner removed or disabled
    kind: monitor
    inherits:
      from: color/monitor-iv
      without: [5.2.6.4/mode_switch, 5.2.6.4/vhf_channels, 5.2.6.4/audio_demodulation]
    paragraphs:
      - paragraph: 5.2.6.5
        title: Type V modified receiver/monitor requirements
        ruling: The receiver and its switch go, and a set that still receives RF fails. The speaker stays.
        shall:
          - {parameter: rf_input, is: no, replaces: 5.2.6.4/rf_input}

  color/monitor-vi:
    title: Type VI color receiver
    for: television set with no baseband input
    kind: monitor
    inherits: {from: color/monitor-iv, without: [5.2.6.1.5, 5.2.6.4/mode_switch]}
    paragraphs:
      - paragraph: 5.2.6.6
        title: Type VI receiver requirements
        ruling: A baseband input fails, so the video input and the switch go. The picture limits stay.
        shall:
          - {parameter: baseband_input, is: no, replaces: 5.2.6.4/baseband_input}
          - {parameter: vhf_channels, at_least: 12}
          - {parameter: uhf_channels, covers: 14 to 83}

  color/vector-monitor:
    title: Chrominance vector monitor
    for: vectorscope
    kind: test-monitor
    inherits: color/video-equipment
    paragraphs:
      - paragraph: 5.2.6.8
        title: Chrominance vector monitors
        ruling: The sentence on where they are used binds the system, not the product.
        shall:
          - {parameter: polar_display, is: yes}
          - {parameter: fixed_graticule, is: yes}
          - {parameter: graticule_marks, includes: [I, Q, color bars, burst]}
