kinds:
  audio:
    title: piece of audio equipment
    uses: [counts, audio quality, line distortion]
    parameters:
      input_form:
        type: choice
        title: form of the inputs
        open: yes
        example: 600 ohm balanced, microphone
        aliases: [input type, input signal]
        options:
          600 Ω balanced: &balanced_600 [600 ohm balanced, 600 ohms balanced, balanced 600 ohm,
                                         balanced 600 ohms, balanced 600 Ω]
          microphone: [mic, low level microphone]
          high-impedance unbalanced: &high_unbalanced [hi-Z unbalanced, high-Z unbalanced,
                                                       unbalanced high impedance]
        neutral: [line, 0 dBm, XLR]
      output_form:
        type: choice
        title: form of the output line
        open: yes
        example: 600 ohm balanced
        aliases: [output type, output line]
        options:
          600 Ω balanced: *balanced_600
          150 Ω balanced: [150 ohm balanced, 150 ohms balanced, balanced 150 ohm, balanced 150 Ω]
          high-impedance unbalanced: *high_unbalanced
        neutral: [line, XLR]
      input_isolation:
        title: isolation between inputs
        unit: dB
        bare: yes
        sign: either
        plausible: 5 to 160 dB
        example: 70 dB @ 1 kHz
        aliases: [isolation]
        conditions: [frequency/higher]
        neutral: [down]
      fader_range:
        title: range of each input fader
        unit: dB
        bare: yes
        sign: span
        plausible: 1 to 200 dB
        example: 60 dB
      fader_interaction:
        type: feature
        title: measurable interaction among the faders
        example: no
      master_control:
        type: feature
        title: master level control
      master_range:
        title: range of the master level control
        unit: dB
        bare: yes
        sign: span
        plausible: 1 to 200 dB
        example: 60 dB
      output_meter:
        type: feature
        title: output level meter
        aliases: [VU meter]
      meter_range:
        title: range of the output meter
        unit: VU
        yes_no: yes
        plausible: -100 to +40 VU
        example: -20 to +3 VU
      meter_calibration:
        type: feature
        title: meter can be set to 0 VU at the chosen output level
      output_level_range:
        type: settings
        title: adjustment range of the output level
        unit: dBm
        plausible: -120 to +50 dBm
        example: -10 to +18 dBm
        conditions: [load]
        neutral: [adjustable, variable, switchable, selectable]
      monitor_output:
        type: feature
        title: speaker or headphone output of the program signal
      monitor_level_control:
        type: feature
        title: separate level control for the monitor output
      signal_to_noise:
        title: signal-to-noise ratio
        unit: dB
        bare: yes
        better: higher
        plausible: 5 to 160 dB
        example: 75 dB @ 0 dBm (unweighted)
        aliases: [S/N, S/N ratio, SNR, signal-to-noise ratio, signal/noise, signal/noise ratio, audio S/N]
        conditions: [weighting, reference_level, frequency/band]
        neutral: [audio, mic input, microphone input, lowest level input, bandwidth]
      hum:
        title: hum level
        unit: dBm
        better: lower
        plausible: -160 to 0 dBm
        example: -80 dBm
        conditions: [weighting]
        neutral: [inputs terminated, maximum gain, max gain]
      switching_noise:
        unit: dBm
        better: lower
        plausible: -160 to +10 dBm
        example: -70 dBm
        conditions: [weighting]
      gain_uniformity:
        title: departure from unity gain
        unit: dB
        bare: yes
        sign: magnitude
        plausible: 0 to 40 dB
        example: ±0.5 dB
        neutral: [unity, unity gain]
      crosstalk:
        unit: dB
        bare: yes
        sign: either
        plausible: 5 to 160 dB
        example: -80 dB @ 15 kHz
        aliases: [audio crosstalk]
        conditions: [frequency/higher]
        neutral: [audio, all hostile, worst case, down]
      audio_follow_video:
        type: feature
        title: audio-follow-video mode
      audio_breakaway:
        type: feature
        title: audio breakaway mode
        aliases: [breakaway]
      talkback:
        type: feature
        title: talkback from any output station to its source
