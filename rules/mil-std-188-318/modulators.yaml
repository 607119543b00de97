classes:
  color/modulator:
    title: RF modulator
    kind: modulator
    inherits: color/video-equipment
    paragraphs:
      - paragraph: 5.2.5.1
        title: Modulators
        shall:
          - {parameter: signal_standard, includes: NTSC, declares: NTSC}
          - {parameter: termination, nominal: 75 Ω}
          - {parameter: audio_input, one_of: [600 Ω balanced, 4.5 MHz subcarrier]}
          - {parameter: fcc_part_73, is: yes, declares: "FCC Rules, Part 73"}
