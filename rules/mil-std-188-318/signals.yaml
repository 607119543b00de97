# The signal standards, which several kinds of equipment inherit, and the sync generators.
classes:
  monochrome/video-equipment:
    abstract: yes
    paragraphs:
      - paragraph: "5.1"
        title: Monochrome systems
        ruling: >
          Equipment answers this where it states a signal standard. The leave to extend the
          bandwidth to 10 MHz is a permission for systems, not a cap on equipment.
        shall:
          - {parameter: signal_standard, includes: RS-170, if_stated: signal_standard, declares: EIA RS-170}

  color/video-equipment:
    abstract: yes
    paragraphs:
      - paragraph: "5.2"
        title: NTSC color systems
        ruling: Equipment answers this where it states a signal standard.
        shall:
          - {parameter: signal_standard, includes: NTSC, if_stated: signal_standard, declares: NTSC}

  color/ntsc:
    abstract: yes
    paragraphs:
      - paragraph: "5.2"
        title: NTSC color systems
        ruling: RS-170A and SMPTE 170M are taken to mean NTSC.
        shall:
          - {parameter: signal_standard, includes: NTSC, declares: NTSC}

  color/timing:
    abstract: yes
    paragraphs:
      - paragraph: 5.2.1
        title: Synchronization requirements
        ruling: >
          The word NTSC alone does not show these figures. The field and frame rates have no
          tolerance of their own, so they get the line rate's, divided as the paragraph divides it.
          A figure that is the required one rounded, such as 3.58 MHz, settles nothing.
        shall:
          - {parameter: line_rate, between: "15,734.264 Hz ±0.047 Hz", inconclusive_if_rounded: yes}
          - parameter: field_rate
            between: 15,734.264 Hz ±0.047 Hz
            divided_by: 262.5
            inconclusive_if_rounded: yes
          - parameter: frame_rate
            between: 15,734.264 Hz ±0.047 Hz
            divided_by: 525
            inconclusive_if_rounded: yes
          - {parameter: subcarrier_frequency, between: 3.579545 MHz ±10 Hz, inconclusive_if_rounded: yes}
          - {parameter: subcarrier_drift, at_most: 0.1 Hz/s}
          - {parameter: sync_from_subcarrier, is: yes}

  monochrome/sync-generator:
    title: Monochrome sync generator
    kind: sync-generator
    inherits: monochrome/video-equipment
    paragraphs:
      - paragraph: 5.1.1
        title: Synchronization requirements
        shall:
          - {parameter: signal_standard, includes: RS-170, declares: EIA RS-170}

  color/sync-generator:
    title: NTSC color sync generator
    kind: sync-generator
    inherits: [color/video-equipment, color/timing]
