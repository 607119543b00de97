classes:
  monochrome/monitor-i:
    title: Type I monochrome control room monitor
    kind: monitor
    inherits: monochrome/video-equipment
    paragraphs:
      - paragraph: 5.1.5.1.1
        title: Picture sizes
        shall:
          - {parameter: picture_diagonal, at_least: 4 in}
      - paragraph: 5.1.5.1.2
        title: Underscan
        shall:
          - {parameter: underscan, is: yes}
      - paragraph: 5.1.5.1.3
        title: Resolution
        shall:
          - {parameter: horizontal_resolution, at_least: 700 TVL, under: {zone: 1, brightness: 50 fL}}
      - paragraph: 5.1.5.1.4
        title: Geometry
        shall:
          - {parameter: geometric_distortion, at_most: 2%, under: {zone: [1, 2, 3]}}
      - paragraph: 5.1.5.1.5
        title: Grey scale
        shall:
          - {parameter: grey_scale, at_least: 10}

  monochrome/monitor-ii:
    title: Type II monochrome distribution monitor
    kind: monitor
    inherits: monochrome/video-equipment
    paragraphs:
      - paragraph: 5.1.5.2.3
        title: Resolution
        shall:
          - {parameter: horizontal_resolution, at_least: 450 TVL, under: {brightness: 50 fL}}
      - paragraph: 5.1.5.2.4
        title: Geometry
        shall:
          - {parameter: geometric_distortion, at_most: 2%, under: {zone: [1, 2, 3]}}
      - paragraph: 5.1.5.2.5
        title: Grey scale
        shall:
          - {parameter: grey_scale, at_least: 10}

  monochrome/waveform-monitor:
    title: Waveform monitor
    for: waveform monitor for a monochrome or color system
    kind: test-monitor
    paragraphs:
      - paragraph: "5.1"
        title: Monochrome systems
        ruling: 5.1.5.3 puts waveform monitors in color systems too, so NTSC passes as well.
        shall:
          - parameter: signal_standard
            one_of: [RS-170, NTSC]
            if_stated: signal_standard
            declares: EIA RS-170
      - paragraph: 5.1.5.3
        title: Waveform monitors
        ruling: The sentence on where they are used binds the system, not the product.
        shall:
          - {parameter: sweep_rates, includes: [horizontal, vertical]}
          - {parameter: time_expansion, is: yes}
