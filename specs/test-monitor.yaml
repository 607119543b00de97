# One kind, because waveform and vector monitors are often one instrument.
kinds:
  test-monitor:
    title: waveform or vector monitor
    uses: [signal standard, video input]
    parameters:
      sweep_rates:
        type: choice
        title: rates at which the display synchronizes
        example: horizontal, vertical
        options: {horizontal: [H, 1H, 2H, line], vertical: [V, 1V, 2V, field]}
        neutral: [rate, rates]
      time_expansion:
        type: feature
        title: expandable time scale
        aliases: [sweep magnification]
      polar_display:
        type: feature
        title: polar plot of NTSC chrominance, with hue as direction and saturation as distance
      fixed_graticule:
        type: feature
      graticule_marks:
        type: choice
        title: calibrated positions on the graticule
        example: I, Q, color bars, burst
        options:
          I: [I signal, I axis]
          Q: [Q signal, Q axis]
          color bars: [colour bars, six colors, six principal colors]
          burst: [color burst, colour burst]
