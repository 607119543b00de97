classes:
  color/projector-1:
    title: Class 1 large-screen projector
    for: projection set with a screen of up to 6.5 ft, in room light of up to 5 fc
    kind: projector
    inherits: color/video-equipment
    paragraphs:
      - paragraph: 5.2.6.7.1
        title: Class 1 projector requirements
        ruling: >
          A receiver and a receiver/monitor both take RF. The paragraphs cited as 5.2.7.7.1.1 to
          5.2.7.7.1.4 do not exist; the four that follow are meant.
        shall:
          - {parameter: rf_input, is: yes}
      - paragraph: 5.2.6.7.1.1
        title: Brightness
        shall:
          - {parameter: light_output, at_least: 50 lm}
      - paragraph: 5.2.6.7.1.2
        title: Resolution
        shall:
          - {parameter: horizontal_resolution, at_least: 300 TVL}
      - paragraph: 5.2.6.7.1.3
        title: Contrast
        ruling: Vendors measure contrast in the dark, so a figure with no room light does not show this.
        method: Of projector and screen together, with no room light falling directly on the screen.
        shall:
          - {parameter: contrast_ratio, at_least: "25:1", under: {room_light: 5 fc}, must_state: room_light}
          - parameter: off_axis_contrast_ratio
            at_least: "10:1"
            under: {room_light: 5 fc, viewing_angle: 20°}
            must_state: room_light
      - paragraph: 5.2.6.7.1.4
        title: Audio output
        ruling: >
          Both distortions hold from 40 Hz to 10 kHz, at the required 5 W. "Not less than ±3 dB"
          means within ±3 dB over at least that band.
        shall:
          - {parameter: speaker, is: yes, implied_by: audio_power}
          - {parameter: audio_power, at_least: 5 W, under: {frequency: 1 kHz}}
          - parameter: harmonic_distortion
            less_than: 1%
            under: {frequency: 40 Hz to 10 kHz, power_level: 5 W}
          - parameter: intermodulation_distortion
            less_than: 2%
            under: {frequency: 40 Hz to 10 kHz, power_level: 5 W}
          - {parameter: frequency_response, response: 40 Hz to 10 kHz ±3 dB}

  color/projector-2:
    title: Class 2 large-screen projector
    for: stand-alone projector for a larger screen or a brighter room
    kind: projector
    inherits: color/video-equipment
    implied: {load: 75 Ω}
    paragraphs:
      - paragraph: 5.2.6.7.2
        title: Class 2 projector requirements
        ruling: The screen size of 5.2.6.7 is the diagonal. A room that fits neither class takes Class 2.
        shall:
          - {parameter: stand_alone, is: yes}
      - paragraph: 5.2.6.7.2.1
        title: Brightness
        shall:
          - {parameter: light_output, at_least: 650 lm}
      - paragraph: 5.2.6.7.2.2
        title: Resolution
        ruling: Zone 2 is compared with the Zone 1 figure that the vendor states, not with 450 lines.
        shall:
          - {parameter: horizontal_resolution, name: zone-1, at_least: 450 TVL, under: {zone: 1}}
          - parameter: horizontal_resolution
            name: zone-2
            at_least: 80%
            of: {parameter: horizontal_resolution, under: {zone: 1}}
            under: {zone: 2}
      - paragraph: 5.2.6.7.2.3
        title: Contrast
        method: Of the projector alone, between peak white and black.
        shall:
          - {parameter: contrast_ratio, at_least: "50:1"}
      - paragraph: 5.2.6.7.2.4
        title: Registration
        shall:
          - {parameter: registration, at_most: 1%, under: {zone: [1, 2, 3]}}
        should:
          - {parameter: registration_stability, at_least: 24 h}
      - paragraph: 5.2.6.7.2.5
        title: Video input
        shall:
          - {parameter: signal_standard, includes: NTSC, declares: NTSC}
          - {parameter: input_level, nominal: 1.0 V p-p}
          - {parameter: termination, nominal: 75 Ω}
          - {parameter: line_balance, includes: unbalanced}
