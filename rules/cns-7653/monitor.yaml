# Every 標準 subclause is mandatory, also where it says 應該. 以上, 以內, 不大於, 不超過 and
# 不小於 all include the limit.
classes:
  cns7653/monitor:
    title: High-resolution monochrome monitor (高解像度單色閉路電視監視器)
    for: black-and-white monitor under CNS 7653
    kind: monitor
    implied: {load: 75 Ω}
    paragraphs:
      - paragraph: "3.2"
        title: Input signal level (輸入訊號電平)
        ruling: The lowest input at which the monitor works is at most 0.3 V p-p.
        method: >
          Feed composite video across 75 Ω, with sync making up 20 to 40% of it, and find the lowest
          level at which the monitor works. Read the level on a waveform monitor that is accurate to
          ±2% and has a linear scale in volts and IRE.
        shall:
          - {parameter: minimum_input_level, at_most: 0.3 V p-p, under: {sync_share: 20 to 40%}}
      - paragraph: "4.2"
        title: Polarity (極性)
        method: View the input signal on an oscilloscope whose polarity of deflection is known.
        shall:
          - {parameter: video_polarity, includes: black negative}
          - {parameter: sync_polarity, includes: negative}
      - paragraph: "5.2"
        title: External sync input level (外來同步輸入電平)
        ruling: External sync is optional (5.3). A monitor that has it must accept the whole range.
        method: >
          Feed negative sync across 75 Ω, and read its peak-to-peak level on a waveform monitor that
          is accurate to ±2%.
        shall:
          - {parameter: external_sync_level, covers: 1.0 to 4.5 V p-p, if_stated: external_sync_level}
      - paragraph: 6.2.1.1
        title: Terminated input impedance (已端接)
        ruling: The ±5% is a real tolerance, from 71.25 to 78.75 Ω.
        method: >
          With the termination in and a single-ended connection, measure the input on a bridge at
          5 kHz, once with power on and once with power off.
        shall:
          - {parameter: termination, between: 75 Ω ±5%, under: {power: [on, off], frequency: 5 kHz}}
      - paragraph: 6.2.2.1
        title: Bridging input impedance (橋接，非端接)
        method: >
          With the termination out, measure the input on a bridge at 5 kHz, once with power on and
          once with power off.
        shall:
          - parameter: bridging_impedance
            at_least: 20,000 Ω
            under: {power: [on, off], frequency: 5 kHz}
      - paragraph: 6.3.1
        title: Return loss (回流損失)
        ruling: >
          It holds over the monitor's own 3 dB bandwidth, so a figure at one named frequency
          settles nothing.
        method: >
          Use a time-domain reflectometer, or a return-loss bridge with a sine-squared pulse whose
          half-amplitude width is one over the monitor's 3 dB bandwidth. The waveform monitor needs
          more bandwidth than the monitor, and common-mode rejection well above 28 dB. Read the
          forward pulse and the largest reflection with the internal termination in, and again with
          it out and a terminator on the loop-through. Do both with power on and with power off.
        shall:
          - parameter: return_loss
            at_least: 28 dB
            under: {power: [on, off]}
            derive: {by: decibel_ratio, from: [forward_pulse, reflected_pulse]}
      - paragraph: "7.1"
        title: Supply voltage (輸入電壓)
        ruling: >
          Both are ranges to cover. Nameplates leave the tolerance out, so a rating that would
          cover the range at ±10% settles nothing.
        method: >
          Across the range, the monitor must meet every other clause with only its front controls
          adjusted.
        shall:
          - {parameter: supply_voltage, covers: 99 to 121 V, unstated_tolerance: 10%}
          - {parameter: supply_frequency, covers: 59 to 61 Hz, unstated_tolerance: 10%}
      - paragraph: "8.2"
        title: Maximum brightness (最大亮度)
        ruling: The maker declares a figure. There is no minimum.
        method: >
          Set the monitor up as 2.1 says: 1 V p-p composite video from a 75 Ω source, 110 V at 60 Hz,
          normal scan at 4:3, DC restoration on, focus and geometry at their best, black just black,
          white at the rated maximum, an average picture level of at most 60%, and at most 0.1 fc of
          room light on the screen. Show a centered 4:3 white window that fills 20% of the scanned
          area, and read its center with a calibrated foot-lambert meter.
        shall:
          - parameter: brightness
            stated: yes
            valid_within: &bench {room_light: 0 to 0.1 fc, picture_level: 0 to 60%}
      - paragraph: "9.2"
        title: Brightness stability (亮度穩定度)
        ruling: >
          The 60% cap on picture level (2.1) is that of the set-up. The flat field's own level is
          fixed by this method, so state its reading without one.
        method: >
          With the set-up of 8.2, lower white to 0.5 V (70 IRE) above blanking, so that the window
          shows about half the rated brightness on a surround that is just black. Read the screen's
          center (window_luminance). Change to a flat white field of the same level, touch no
          control, and read it again (flat_field_luminance).
        shall:
          - parameter: brightness_stability
            at_most: 20%
            valid_within: *bench
            derive: {by: largest_deviation, from: [window_luminance, flat_field_luminance]}
      - paragraph: "10.2"
        title: Grey scale and contrast (灰階及黑白對比)
        method: >
          With the set-up of 8.2, show a staircase of ten equal steps, and count those that the eye
          can tell apart. Read the whitest and the blackest step (white_luminance, black_luminance)
          with a narrow-angle meter that takes in no light from their neighbors.
        shall:
          - {parameter: grey_scale, at_least: 10, valid_within: *bench}
          - parameter: contrast_ratio
            at_least: "25:1"
            valid_within: *bench
            derive: {by: ratio, from: [white_luminance, black_luminance]}
      - paragraph: "11.2"
        title: Low-frequency response (低頻響應)
        method: >
          With the window of 9.2, fix a narrow-angle meter on the screen's center and read the
          window's center (window_luminance). Move the window, not the meter, to read it a tenth of
          its height in from the top and from the bottom (top_luminance, bottom_luminance).
        shall:
          - parameter: low_frequency_response
            at_most: 20%
            valid_within: *bench
            derive: {by: largest_deviation, from: [window_luminance, top_luminance, bottom_luminance]}
      - paragraph: "12.2"
        title: Mid-frequency response (中頻響應)
        ruling: The change from left to right is the spread of the three readings, over the center's.
        method: >
          As 11.2, but move the window sideways, and read it no more than a tenth of its height in
          from the left and from the right edge (left_luminance, right_luminance).
        shall:
          - parameter: mid_frequency_response
            at_most: 20%
            valid_within: *bench
            derive: {by: spread, from: [window_luminance, left_luminance, right_luminance]}
      - paragraph: "13.2"
        title: Transient response (暫態響應)
        method: >
          Show a step between black and white, and take the first overshoot and the largest ringing
          after it as shares of the step. The copy ends before this test's own method; 2.1 allows a
          luminance meter or a camera aimed at the screen.
        shall:
          - {parameter: overshoot, at_most: 15%, valid_within: *bench}
          - {parameter: ringing, at_most: 5%, valid_within: *bench}
