kinds:
  projector:
    title: projector
    uses: [signal standard, resolution, registration, audio quality, speaker distortion,
           video input, line form]
    parameters:
      light_output:
        unit: lm
        better: higher
        plausible: 5 to 200000 lm
        example: 700 lm
        aliases: [brightness, luminous flux, total light output]
        neutral: [ANSI, total, ISO 21118, ISO 21118 compliant, lamp mode, high, normal mode, standard mode]
      contrast_ratio: &contrast
        unit: ":1"
        bare: yes
        better: higher
        plausible: 2 to 1000000000
        example: 60:1 @ 5 fc
        aliases: [contrast]
        conditions: [contrast, room_light]
        neutral: [on-axis, ANSI, full on/off, full on/full off, full white/full black,
                  all white/all black]
      off_axis_contrast_ratio:
        <<: *contrast
        title: off-axis contrast ratio
        example: 12:1 @ 5 fc, 20°
        aliases: [off-axis contrast]
        conditions: [contrast, room_light, viewing_angle]
        neutral: [off-axis]
      audio_power:
        title: audio output power
        unit: W
        better: higher
        yes_no: yes
        plausible: 0.01 to 5000 W
        example: 7 W RMS @ 1 kHz
        aliases: [speaker output, audio output power, speaker power]
        conditions: [frequency/band, load]
        neutral: [RMS, continuous, mono, monaural, speaker, 1 speaker, x 1]
      speaker:
        type: feature
        title: built-in audio amplifier and speaker
      registration_stability:
        title: time that registration holds without adjustment
        unit: h
        better: higher
        plausible: 0.01 to 1000000 h
        example: 24 h
      rf_input:
        type: feature
        title: RF reception, as a receiver or a receiver/monitor
        aliases: [tuner]
      stand_alone:
        type: feature
        title: stand-alone unit for a user-supplied screen
