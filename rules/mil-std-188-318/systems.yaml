classes:
  general/system:
    abstract: yes
    paragraphs:
      - paragraph: "4.3"
        title: System security standards
        ruling: >
          All of it binds only a system that handles classified traffic, and is met by declaring
          the documents that it names.
        shall:
          - {parameter: emanation_protection, is: yes, when: {classified_traffic: yes}}
          - parameter: nacsim_protection
            is: yes
            when: {classified_traffic: yes, installation: fixed}
            declares: NACSIM 5100A and NACSIM 5203
          - parameter: mil_std_1680_protection
            is: yes
            when: {classified_traffic: yes, installation: shipboard}
            declares: MIL-STD-1680
          - parameter: mil_hdbk_419_grounding
            is: yes
            when: {classified_traffic: yes}
            declares: MIL-HDBK-419
      - paragraph: 5.1.5.3
        title: Waveform monitors
        ruling: &by_parts >
          Where a monitor is used binds the system, and only its list of parts can show it.
          A system that declares no control room or switching center has no place for one.
        shall:
          - {parameter: waveform_monitor, is: yes, when: {control_room: yes}}

  monochrome/system:
    title: Monochrome television system
    kind: system
    inherits: general/system
    paragraphs:
      - paragraph: "5.1"
        title: Monochrome systems
        shall:
          - {parameter: signal_standard, includes: RS-170, declares: EIA RS-170}
      - paragraph: 5.1.1
        title: Synchronization requirements
        shall:
          - {parameter: signal_standard, includes: RS-170, declares: EIA RS-170}
      - paragraph: 5.1.5.1
        title: Type I monitors
        ruling: *by_parts
        should:
          - {parameter: control_room_monitor, is: yes, when: {control_room: yes}}
      - paragraph: 5.1.7
        title: System resolution
        ruling: &whole Measured on the whole system. Parts that comply do not show it.
        method: As RS-170 prescribes, from a camera on the resolution chart to a Type II monitor.
        shall:
          - {parameter: horizontal_resolution, at_least: 450 TVL}
          - {parameter: vertical_resolution, at_least: 350 TVL}
      - paragraph: 5.1.8
        title: System signal-to-noise
        ruling: *whole
        method: At the output of the distribution switcher. Light of 3150 K is recommended.
        shall:
          - {parameter: signal_to_noise, at_least: 42 dB, under: {scene_light: 60 fc, reflectance: 60%}}

  color/system:
    title: NTSC color television system
    kind: system
    inherits: [general/system, color/ntsc, color/timing]
    paragraphs:
      - paragraph: 5.2.5
        title: Modulated RF systems
        shall:
          - parameter: rf_carries_clear_classified
            is: no
            when: {rf_distribution: yes, classified_traffic: yes}
      - paragraph: 5.2.6.1
        title: Type I monitor requirements
        ruling: >
          Where the monitor is used binds the system, and only its list of parts can show it.
          A Type III monitor meets all that Type I asks, and serves as well.
        shall:
          - {parameter: studio_monitor, is: yes, when: {control_room: yes}}
        should:
          - {parameter: studio_monitor_overscan, is: yes, when: {control_room: yes}}
      - paragraph: 5.2.6.7
        title: Type VII large-screen projector monitor requirements
        ruling: >
          Whether a projector is needed is a matter of the system, not of the product. Screen size
          is the diagonal, and a room that fits neither class takes Class 2.
        shall:
          - {parameter: projector_needed, is: yes, if_stated: projector}
      - paragraph: 5.2.6.8
        title: Chrominance vector monitors
        ruling: *by_parts
        shall:
          - {parameter: vector_monitor, is: yes, when: {control_room: yes}}
