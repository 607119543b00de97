classes:
  monochrome/basic-switcher:
    abstract: yes
    inherits: monochrome/video-equipment
    implied: {load: 75 Ω}
    paragraphs:
      - paragraph: 5.1.3.1.1
        title: Basic switcher requirements
        ruling: '"A number of video inputs" to select from is taken as two or more.'
        shall:
          - {parameter: inputs, at_least: 2}
          - {parameter: busses, at_least: 2}
          - {parameter: vertical_interval_switching, is: yes}
      - paragraph: 5.1.3.1.1.1
        title: Inputs
        ruling: The note makes the pulse and subcarrier inputs optional, so they count only if stated.
        shall:
          - {parameter: loop_through, is: yes}
          - {parameter: bridging_impedance, at_least: "50,000 Ω"}
          - {parameter: input_level, nominal: 1.0 V p-p}
          - {parameter: pulse_input_level, nominal: 4.0 V p-p, if_stated: pulse_input_level}
          - {parameter: subcarrier_input_level, nominal: 2.0 V p-p, if_stated: subcarrier_input_level}
      - paragraph: 5.1.3.1.1.2
        title: Outputs
        shall:
          - {parameter: outputs_per_bus, at_least: 1}
          - {parameter: composite_output, is: yes}
          - {parameter: output_level, nominal: 1.0 V p-p}
          - {parameter: output_impedance, nominal: 75 Ω}
      - paragraph: 5.1.3.1.1.3
        title: Frequency response
        shall:
          - {parameter: frequency_response, response: 30 Hz to 10 MHz ±0.5 dB}
      - paragraph: 5.1.3.1.1.4
        title: DC on output
        method: On each open output, with no input signal.
        ruling: >
          No threshold is given, and every real output has some offset. A figure up to 100 mV is
          left to the buyer, and more fails.
        shall:
          - {parameter: dc_on_output, absent: yes, inconclusive_up_to: 100 mV}
      - paragraph: 5.1.3.1.1.5
        title: Differential gain
        ruling: The video passband is that of 5.1.3.1.1.3. A figure at one frequency does not show it.
        shall:
          - {parameter: differential_gain, less_than: 1%, under: {frequency: 30 Hz to 10 MHz}}
      - paragraph: 5.1.3.1.1.6
        title: Low-frequency tilt
        shall:
          - {parameter: tilt, less_than: 1%, under: {frequency: 60 Hz}}
      - paragraph: 5.1.3.1.1.7
        title: Overshoot
        shall:
          - {parameter: overshoot, less_than: 1%, under: {rise_time: 0.1 µs}}
      - paragraph: 5.1.3.1.1.8
        title: Crosstalk
        method: Between any two inputs, any two outputs, and any input and an output not switched to it.
        ruling: No frequency is named, so the worst figure inside the band of 5.1.3.1.1.3 decides.
        shall:
          - {parameter: crosstalk, less_than: -50 dB, worst_within: {frequency: 30 Hz to 10 MHz}}
      - paragraph: 5.1.3.1.1.9
        title: Signal-to-noise ratio
        ruling: 5.1.3.1 and 5.1.3.2 cite a paragraph 5.1.3.1.9, which does not exist. This one is meant.
        method: At either output.
        shall:
          - parameter: signal_to_noise
            more_than: 60 dB
            under: {frequency: 50 Hz to 5 MHz, level: 1.0 V p-p}

  monochrome/switcher-i:
    title: Type I monochrome program/effects switcher
    for: monochrome production switcher or video mixer
    kind: video-switcher
    inherits: monochrome/basic-switcher
    paragraphs:
      - paragraph: 5.1.3.1
        title: Type I switcher requirements
        shall:
          - {parameter: options_keep_performance, is: yes, if_stated: optional_features}

  monochrome/switcher-ii:
    title: Type II monochrome distribution switcher, digital remote control
    for: monochrome routing or matrix switcher with remote control
    kind: video-switcher
    inherits: monochrome/basic-switcher
    paragraphs:
      - paragraph: 5.1.3.2.2
        title: Digital control
        shall:
          - {parameter: digital_control, is: yes}
          - {parameter: master_control_terminal, is: yes}
      - paragraph: 5.1.3.2.2.1
        title: Remote control
        shall:
          - {parameter: remote_control, is: yes}

  monochrome/switcher-iii:
    title: Type III monochrome distribution switcher, local control
    for: monochrome routing or matrix switcher with no remote control
    kind: video-switcher
    inherits: monochrome/switcher-ii
    paragraphs:
      - paragraph: 5.1.3.3
        title: Type III switcher requirements
        ruling: Remote control must be impossible, so a switcher that has it fails.
        shall:
          - {parameter: remote_control, is: no, replaces: 5.1.3.2.2.1/remote_control}

  monochrome/switcher-iv:
    title: Type IV monochrome engineering/bridging switcher
    for: monochrome switcher with one bus, for monitoring
    kind: video-switcher
    inherits: monochrome/switcher-i
    paragraphs:
      - paragraph: 5.1.3.4
        title: Type IV switcher requirements
        ruling: All of Type I holds, except that a second bus or a third output fails.
        shall:
          - {parameter: busses, exactly: 1, replaces: 5.1.3.1.1/busses}
          - {parameter: outputs_per_bus, between: 1 to 2, replaces: 5.1.3.1.1.2/outputs_per_bus}
          - {parameter: isolated_outputs, is: yes}

  monochrome/switcher-v:
    title: Type V monochrome passive switcher
    for: monochrome mechanical switch with no amplifier
    kind: video-switcher
    inherits: monochrome/video-equipment
    paragraphs:
      - paragraph: 5.1.3.5
        title: Type V switcher requirements
        ruling: A passive switcher inherits none of the basic switcher requirements.
        shall:
          - {parameter: termination, nominal: 75 Ω}
          - {parameter: unterminated_pass_through, is: yes}
          - {parameter: immediate_switching, is: yes}
