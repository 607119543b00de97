classes:
  color/basic-switcher:
    abstract: yes
    inherits: color/video-equipment
    implied: {load: 75 Ω}
    paragraphs:
      - paragraph: 5.2.3.1.1
        title: Basic switching requirements
        ruling: '"A number of video inputs" to select from is taken as two or more.'
        shall:
          - {parameter: inputs, at_least: 2}
          - {parameter: busses, at_least: 2}
          - {parameter: vertical_interval_switching, is: yes}
      - paragraph: 5.2.3.1.1.1
        title: Inputs
        ruling: >
          The levels are a "should" here, where 5.1.3.1.1.1 has a "shall". The note makes the pulse
          and subcarrier inputs optional, so they count only if stated.
        shall:
          - {parameter: loop_through, is: yes}
          - {parameter: bridging_impedance, at_least: "50,000 Ω"}
        should:
          - {parameter: input_level, nominal: 1.0 V p-p}
          - {parameter: pulse_input_level, nominal: 4.0 V p-p, if_stated: pulse_input_level}
          - {parameter: subcarrier_input_level, nominal: 2.0 V p-p, if_stated: subcarrier_input_level}
      - paragraph: 5.2.3.1.1.2
        title: Outputs
        shall:
          - {parameter: outputs_per_bus, at_least: 1}
          - {parameter: composite_output, is: yes}
          - {parameter: output_level, nominal: 1.0 V p-p}
          - {parameter: output_impedance, nominal: 75 Ω}
      - paragraph: 5.2.3.1.1.3
        title: Frequency response
        shall:
          - {parameter: frequency_response, response: 30 Hz to 10 MHz ±0.5 dB}
      - paragraph: 5.2.3.1.1.4
        title: Differential phase
        shall:
          - parameter: differential_phase
            at_most: 5°
            under: {frequency: 3.58 MHz, picture_level: 10 to 90%}
      - paragraph: 5.2.3.1.1.5
        title: Delay inequality
        shall:
          - {parameter: delay_inequality, less_than: 10 ns}
      - paragraph: 5.2.3.1.1.6
        title: Gain inequality
        shall:
          - {parameter: gain_inequality, less_than: 0.1 dB}
      - paragraph: 5.2.3.1.1.7
        title: Crosstalk
        method: Between any two inputs, any two outputs, and any input and an output not switched to it.
        shall:
          - {parameter: crosstalk, less_than: -50 dB, under: {frequency: 3.58 MHz}}
      - paragraph: 5.2.3.1.1.8
        title: Signal-to-noise ratio
        method: At either output.
        shall:
          - parameter: signal_to_noise
            at_least: 60 dB
            under: {frequency: 50 Hz to 5 MHz, level: 1.0 V p-p}
      - paragraph: 5.2.3.1.1.9
        title: Path length matching
        shall:
          - {parameter: path_length_matching, at_most: 1.0°, under: {frequency: 3.58 MHz}}
      - paragraph: 5.2.3.1.1.10
        title: DC on output
        method: On each open output, with no input signal.
        ruling: >
          No threshold is given, and every real output has some offset. A figure up to 100 mV is
          left to the buyer, and more fails.
        shall:
          - {parameter: dc_on_output, absent: yes, inconclusive_up_to: 100 mV}
      - paragraph: 5.2.3.1.1.11
        title: Differential gain
        ruling: The video passband is that of 5.2.3.1.1.3. A figure at one frequency does not show it.
        shall:
          - {parameter: differential_gain, less_than: 1%, under: {frequency: 30 Hz to 10 MHz}}
      - paragraph: 5.2.3.1.1.12
        title: Low-frequency tilt
        shall:
          - {parameter: tilt, less_than: 1%, under: {frequency: 60 Hz}}
      - paragraph: 5.2.3.1.1.13
        title: Overshoot
        shall:
          - {parameter: overshoot, less_than: 1%, under: {rise_time: 0.1 µs}}

  color/switcher-i:
    title: Type I color program/effects switcher
    for: color production switcher or video mixer
    kind: video-switcher
    inherits: color/basic-switcher
    paragraphs:
      - paragraph: 5.2.3.1
        title: Type I switcher requirements
        shall:
          - {parameter: options_keep_performance, is: yes, if_stated: optional_features}

  color/switcher-ii:
    title: Type II color distribution switcher, digital remote control
    for: color routing or matrix switcher with remote control
    kind: video-switcher
    inherits: color/basic-switcher
    paragraphs:
      - paragraph: 5.2.3.2.2
        title: Digital control
        shall:
          - {parameter: digital_control, is: yes}
          - {parameter: master_control_terminal, is: yes}
      - paragraph: 5.2.3.2.2.1
        title: Remote control
        shall:
          - {parameter: remote_control, is: yes}

  color/switcher-iii:
    title: Type III color distribution switcher, local control
    for: color routing or matrix switcher with no remote control
    kind: video-switcher
    inherits: color/switcher-ii
    paragraphs:
      - paragraph: 5.2.3.3
        title: Type III switcher requirements
        ruling: Remote control must be impossible, so a switcher that has it fails.
        shall:
          - {parameter: remote_control, is: no, replaces: 5.2.3.2.2.1/remote_control}

  color/switcher-iv:
    title: Type IV color engineering/bridging switcher
    for: color switcher with one bus, for monitoring
    kind: video-switcher
    inherits: color/switcher-i
    paragraphs:
      - paragraph: 5.2.3.4
        title: Type IV switcher requirements
        ruling: All of Type I holds, except that a second bus or a third output fails.
        shall:
          - {parameter: busses, exactly: 1, replaces: 5.2.3.1.1/busses}
          - {parameter: outputs_per_bus, between: 1 to 2, replaces: 5.2.3.1.1.2/outputs_per_bus}
          - {parameter: isolated_outputs, is: yes}

  color/switcher-v:
    title: Type V color passive switcher
    for: color mechanical switch with no amplifier
    kind: video-switcher
    inherits: color/video-equipment
    paragraphs:
      - paragraph: 5.2.3.5
        title: Type V switcher requirements
        ruling: A passive switcher inherits none of the basic switcher requirements.
        shall:
          - {parameter: termination, nominal: 75 Ω}
          - {parameter: unterminated_pass_through, is: yes}
          - {parameter: immediate_switching, is: yes}
