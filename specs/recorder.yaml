kinds:
  recorder:
    title: video or audio recorder
    uses: [signal standard, video input, video output, video noise, resolution]
    parameters:
      fed_std_359_format:
        type: feature
        title: tape format specified by FED-STD-359
