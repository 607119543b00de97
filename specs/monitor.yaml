kinds:
  monitor:
    title: picture monitor
    uses: [signal standard, resolution, picture, video input, bridging input, sync polarity]
    parameters:
      picture_diagonal:
        unit: in
        better: higher
        plausible: 0.5 to 200 in
        example: 9 in
        aliases: [screen size, picture size, diagonal, display size, display diagonal]
        neutral: [diagonal, diagonally, diag, viewable, visible]
      brightness:
        title: highlight brightness
        unit: fL
        better: higher
        plausible: 0.1 to 5000 fL
        example: 50 fL
        aliases: [luminance, display brightness, maximum brightness, max brightness, peak brightness]
        conditions: &viewing [room_light, picture_level]
        neutral: [highlight, white, peak white, center, centre]
      contrast_ratio:
        unit: ":1"
        bare: yes
        better: higher
        plausible: 2 to 1000000  # anything higher is a dynamic figure, whatever it is called
        example: "60:1"
        aliases: [contrast]
        conditions: [contrast, room_light, picture_level, brightness]
        neutral: [maximum brightness, max brightness]
      underscan:
        type: feature
        title: underscan that shows all of each active line
        neutral: [switchable, selectable]
      baseband_input:
        type: feature
        title: baseband video input
      rf_input:
        type: feature
        title: RF reception
        aliases: [tuner]
      mode_switch:
        type: feature
        title: single switch between monitor and receiver
      speaker:
        type: feature
        title: built-in audio amplifier and speaker
        aliases: [speakers, built-in speaker, built-in speakers]
      audio_demodulation:
        type: feature
        title: sound carrier reproduced through the speaker
      vhf_channels:
        title: number of VHF channels
        better: higher
        yes_no: yes
        plausible: 0 to 200
        example: 12
        neutral: [channels, VHF]
      uhf_channels:
        title: range of UHF channels
        yes_no: yes
        plausible: 0 to 200
        example: 14 to 83
        neutral: [channels, ch, UHF]
      receiver_phosphors:
        type: feature
        title: same phosphors as the Type IV receiver/monitors
      brightness_detent:
        type: feature
        title: factory-calibrated detent on the brightness control
      contrast_detent:
        type: feature
        title: factory-calibrated detent on the contrast control
      color_detents:
        type: feature
        title: saturation and hue controls, each with a factory-calibrated detent
      hue_discrimination_phosphors:
        type: feature
        title: phosphors chosen to show small changes in hue
      ntsc_phosphor_switch:
        type: feature
        title: switch that matches the original NTSC phosphors

      # Results of bench tests
      minimum_input_level:
        title: lowest working input level
        unit: V p-p
        better: lower
        plausible: 0.01 to 30 V
        example: 0.25 V p-p
        conditions: [load, sync_share]
      video_polarity:
        type: choice
        options: {black negative: [negative], black positive: [positive]}
      external_sync_level:
        title: accepted range of external sync
        help: Leave it out if the monitor takes no external sync.
        unit: V p-p
        sign: either
        amplitude: yes
        yes_no: yes
        plausible: 0 to 30 V
        example: 1.0 to 4.5 V p-p
        conditions: [load, polarity]
      return_loss:
        unit: dB
        bare: yes
        sign: either
        plausible: 1 to 120 dB
        example: 35 dB
        conditions: [power]
        neutral: [terminated]
      supply_voltage:
        type: settings
        unit: V
        plausible: 1 to 1000 V
        example: 110 V ±10%
        aliases: [mains voltage, line voltage, input voltage]
        conditions: [frequency/band]
        neutral: [AC, auto-ranging, switchable, selectable, universal]
      supply_frequency:
        type: settings
        unit: Hz
        plausible: 10 to 1000 Hz
        example: 60 Hz ±1 Hz
        aliases: [mains frequency]
        neutral: [AC]
      brightness_stability: &change
        title: change in brightness from window to flat field
        unit: "%"
        sign: magnitude
        plausible: 0 to 500%
        example: 10%
        conditions: *viewing
      low_frequency_response: {<<: *change, title: change in brightness to the window's top and bottom}
      mid_frequency_response: {<<: *change, title: change in brightness across the window}
      overshoot: {<<: *change, title: first overshoot}
      ringing: {<<: *change, title: ringing after the first overshoot, example: 3%}

      # Bench readings, from which results are derived
      forward_pulse: &pulse
        title: amplitude of the forward pulse
        unit: V p-p
        plausible: 0.000001 to 30 V
        example: 1.00 V ±0.02 V
        conditions: [power]
      reflected_pulse: {<<: *pulse, title: amplitude of the largest reflection, example: 25 mV ±1 mV}
      window_luminance: &luminance
        title: luminance at the window's center
        unit: fL
        plausible: 0.00001 to 5000 fL
        example: 25 fL ±0.5 fL
        conditions: *viewing
      flat_field_luminance: {<<: *luminance, title: luminance at the center of the flat field}
      top_luminance: {<<: *luminance, title: luminance near the window's top}
      bottom_luminance: {<<: *luminance, title: luminance near the window's bottom}
      left_luminance: {<<: *luminance, title: luminance near the window's left edge}
      right_luminance: {<<: *luminance, title: luminance near the window's right edge}
      white_luminance: {<<: *luminance, title: luminance of the whitest step, example: 50 fL ±1 fL}
      black_luminance: {<<: *luminance, title: luminance of the blackest step, example: 1.0 fL ±0.1 fL}
