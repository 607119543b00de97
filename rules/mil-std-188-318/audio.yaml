# 5.2.4 repeats 5.1.4 with the same requirements, so the color classes renumber the monochrome ones.
classes:
  monochrome/audio-mixer:
    title: Audio mixer for a monochrome system
    kind: audio
    paragraphs:
      - paragraph: 5.1.4.1.1
        title: Input signal characteristics
        ruling: One input of a listed form is enough. The 600 Ω line's nominal 0 dBm is not checked apart.
        shall:
          - {parameter: input_form, one_of: [600 Ω balanced, microphone, high-impedance unbalanced]}
      - paragraph: 5.1.4.1.2
        title: Isolation
        ruling: At most -60 dBm at one input from 0 dBm at another is an isolation of 60 dB.
        shall:
          - {parameter: input_isolation, at_least: 60 dB, under: {frequency: 1 kHz}}
      - paragraph: 5.1.4.1.3
        title: Mixing
        ruling: No threshold is given for "no measurable interaction", so it takes a yes or a no.
        shall:
          - {parameter: fader_range, at_least: 40 dB}
          - {parameter: fader_interaction, is: no}
      - paragraph: 5.1.4.1.4
        title: Master level
        shall:
          - {parameter: master_control, is: yes, implied_by: master_range}
          - {parameter: master_range, at_least: 40 dB}
      - paragraph: 5.1.4.1.5
        title: Output level monitoring
        ruling: The monochrome paragraph has lost a word. Both are read as -20 to +3 VU.
        shall:
          - {parameter: output_meter, is: yes, implied_by: meter_range}
          - {parameter: meter_range, covers: -20 to +3 VU}
      - paragraph: 5.1.4.1.6
        title: Frequency response
        ruling: The color paragraph prints "±0, -1 dB". Both are read as +0, -1 dB.
        shall:
          - {parameter: frequency_response, response: 30 Hz to 15 kHz +0/-1 dB}
      - paragraph: 5.1.4.1.7
        title: Distortion
        ruling: >
          A level beside an intermodulation figure is taken as that of the 50 Hz tone, so one
          below 0 dBm is an easier test.
        method: For intermodulation the tones are mixed 4:1, with the 50 Hz tone at 0 dBm.
        shall:
          - parameter: harmonic_distortion
            at_most: 0.5%
            under: {frequency: 1 kHz, output_level: +10 dBm}
          - parameter: intermodulation_distortion
            at_most: 1.0%
            under: {test_tones: 50 Hz and 10 kHz, output_level: 0 dBm}
      - paragraph: 5.1.4.1.8
        title: Output power
        shall:
          - {parameter: output_level_range, covers: 0 to +10 dBm}
          - {parameter: meter_calibration, is: yes}
      - paragraph: 5.1.4.1.9
        title: Output line
        shall:
          - {parameter: output_form, one_of: [600 Ω balanced, 150 Ω balanced, high-impedance unbalanced]}
      - paragraph: 5.1.4.1.10
        title: Monitor output
        shall:
          - {parameter: monitor_output, is: yes}
          - {parameter: monitor_level_control, is: yes}
      - paragraph: 5.1.4.1.11
        title: Signal-to-noise ratio
        method: >
          The 1 kHz reference goes into the input of the lowest level. Hum is measured with the
          inputs terminated and every control at its maximum.
        shall:
          - parameter: signal_to_noise
            at_least: 65 dB
            under: {reference_level: 0 dBm}
            derive: {by: reference_level}
          - {parameter: hum, at_most: -70 dBm}

  monochrome/audio-distribution:
    abstract: yes
    inherits:
      from: monochrome/audio-mixer
      only: [5.1.4.1.1, 5.1.4.1.2, 5.1.4.1.6, 5.1.4.1.7, 5.1.4.1.8, 5.1.4.1.9, 5.1.4.1.11]
    paragraphs:
      - paragraph: 5.1.4.1.8
        title: Output power
        ruling: A switcher need not have a meter, so calibration counts only where one is fitted.
        shall:
          - parameter: meter_calibration
            is: yes
            if_stated: [output_meter, meter_range]
            replaces: 5.1.4.1.8/meter_calibration
      - paragraph: 5.1.4.2.3
        title: Switching noise
        shall:
          - {parameter: switching_noise, at_most: -60 dBm}
      - paragraph: 5.1.4.2.4
        title: Gain uniformity
        method: The largest departure from unity gain, over every route from an input to an output.
        shall:
          - {parameter: gain_uniformity, at_most: 1 dB}
      - paragraph: 5.1.4.2.5
        title: Crosstalk
        ruling: No frequency is named, so the worst figure from 30 Hz to 15 kHz decides.
        shall:
          - {parameter: crosstalk, less_than: -70 dB, worst_within: {frequency: 30 Hz to 15 kHz}}

  monochrome/audio-switcher:
    title: Audio distribution switcher for a monochrome system
    kind: audio
    inherits: monochrome/audio-distribution
    paragraphs:
      - paragraph: 5.1.4.2
        title: Audio distribution switchers
        ruling: Of the mixer's paragraphs, a switcher takes the seven that "Overall performance" names.
        shall:
          - {parameter: audio_follow_video, is: yes}
          - {parameter: audio_breakaway, is: yes}

  monochrome/talkback:
    title: Audio talkback system for a monochrome system
    kind: audio
    inherits: monochrome/audio-distribution
    paragraphs:
      - paragraph: 5.1.4.3
        title: Audio talkback systems
        ruling: Talkback takes the switcher's performance, but not its two modes of operation.
        shall:
          - {parameter: talkback, is: yes}

  color/audio-mixer:
    title: Audio mixer for a color system
    kind: audio
    inherits: {from: monochrome/audio-mixer, renumber: {5.1.4: 5.2.4}}

  color/audio-switcher:
    title: Audio distribution switcher for a color system
    kind: audio
    inherits: {from: monochrome/audio-switcher, renumber: {5.1.4: 5.2.4}}

  color/talkback:
    title: Audio talkback system for a color system
    kind: audio
    inherits: {from: monochrome/talkback, renumber: {5.1.4: 5.2.4}}
