classes:
  general/recorder:
    title: Video or audio recorder
    kind: recorder
    paragraphs:
      - paragraph: "4.4"
        title: Video and audio recording subsystems
        shall:
          - {parameter: fed_std_359_format, is: yes, declares: FED-STD-359}
