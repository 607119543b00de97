classes:
  general/recorder:
    title: Video or audio recorder
    kind: recorder
    paragraphs:
      - paragraph: "4.4"
        title: Video and audio recording subsystems
        shall:
          - {parameter: fed_std_359_format, is: yes, declares: FED-STD-359}
      - paragraph: "5.2"
        title: NTSC color systems
        ruling: >
          A recorder answers this where it states a signal standard. It may serve a monochrome
          system instead (5.1), so RS-170 passes as well.
        shall:
          - {parameter: signal_standard, one_of: [NTSC, RS-170], if_stated: signal_standard, declares: NTSC}
