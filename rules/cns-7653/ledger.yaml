# Every clause of the copy, which ends after 13.2, and what becomes of it here. The summaries are
# this project's wording, not the standard's. `cctv-comply rules test` compares this with the rules.
format: 1
ledger:
  "1":
    title: Scope (適用範圍)
    status: informative
    says: The electrical performance of direct-view, high-resolution monochrome CCTV monitors.
  "2":
    title: General (概論)
    status: informative
    says: >
      Each parameter gets a definition, a limit and a method, so that monitors can be compared and
      exchanged. It covers only monitors that are fed local video, of the kind that CNS 7651 sets
      for cameras.
  "2.1":
    title: Standard test conditions (標準測量條件)
    status: pointer
    says: >
      Feed 1 V p-p composite video (0.286 V of negative sync, 0.714 V of picture, 7.5 IRE of set-up)
      from a 75 Ω source through 75 Ω cable into 75 Ω, and read levels as CNS 6799 says. Supply 110
      V at 60 Hz. Use normal scan at 4:3 with DC restoration on, and focus, centering, size and
      linearity at their best. Set black just black and white to the rated maximum, with the scan
      lines still distinct. Keep the average picture level to 60% and room light on the screen to
      0.1 fc. The test window is a movable 4:3 white rectangle over 20% of the scanned area. For
      brightness stability and for low- and mid-frequency response, lower white to 0.5 V (70 IRE)
      above blanking, which gives about half the rated brightness. Read with a calibrated
      foot-lambert meter that sees only the spot under test. A reading that is stated to break the
      limit on room light or picture level is inconclusive.
    see: [8.2, 9.2, 10.2, 11.2, 12.2, 13.2]
    left:
      - >
        The monitor must keep its performance over "the specified" temperature range, with only its
        front controls adjusted. The copy gives no range, so the buyer must name one.
      - >
        After a change of picture level, the brightness control alone should restore black. The
        tester sees this at the bench.
      - >
        It names tests of interference bars (間條), horizontal resolution and raster modulation, whose
        clauses are missing from the copy. They are not checked.
  "3":
    title: Input signal level (輸入訊號電平)
    status: heading
    says: The weakest video signal that the monitor must work with.
  "3.1":
    title: Definition (定義)
    status: informative
    says: A level is an amplitude that is measured in a set way, or a place on a scale of amplitude.
  "3.2":
    title: Input signal level (輸入訊號電平)
    status: checked
    says: The monitor works on 0.3 V p-p of composite video across 75 Ω, of which 20 to 40% is sync.
    classes: [cns7653/monitor]
    checks: [minimum_input_level]
  "3.3":
    title: Method of measurement (測量方法)
    status: informative
    says: >
      Read the input on a waveform monitor that is good to ±2%. Its linear scale shows volts and
      IRE, from blanking at zero to at least 100 toward white and 50 toward black.
    see: [3.2]
  "4":
    title: Polarity (極性)
    status: heading
    says: Which way black and sync go.
  "4.1":
    title: Definition (定義)
    status: informative
    says: 'Polarity is the direction of black against white: black negative or black positive.'
  "4.2":
    title: Polarity (極性)
    status: checked
    says: The input is black negative and sync negative.
    classes: [cns7653/monitor]
    checks: [video_polarity, sync_polarity]
  "4.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Look at the signal on an oscilloscope of known polarity.
    see: [4.2]
  "5":
    title: External sync input level (外來同步輸入電平)
    status: heading
    says: The sync that a monitor with a separate sync input must take.
  "5.1":
    title: Definition (定義)
    status: informative
    says: The level of the tips of the external sync.
  "5.2":
    title: External sync input level (外來同步輸入電平)
    status: checked
    says: A monitor that uses external sync takes 1.0 to 4.5 V p-p of it, negative, across 75 Ω.
    classes: [cns7653/monitor]
    checks: [external_sync_level]
    left:
      - External sync is optional (5.3), so the buyer says whether it is needed.
  "5.3":
    title: Method of measurement (測量方法)
    status: informative
    says: >
      Read the level on a waveform monitor that is good to ±2%. External sync is an option, not a
      requirement.
    see: [5.2]
  "6":
    title: Video input termination (視頻輸入之終端)
    status: heading
    says: The impedance of the video input, and how well it matches the line.
  "6.1":
    title: Definition (定義)
    status: informative
    says: >
      The termination is the impedance Z that the input presents. Its return loss is 20 log₁₀(1/P),
      where P = (Z - 75 Ω) / (Z + 75 Ω).
  "6.2":
    title: Nominal impedance (標稱阻抗)
    status: heading
    says: The impedance at a low frequency, with and without the termination.
  6.2.1:
    title: Terminated (已端接)
    status: heading
    says: With the termination in.
  6.2.1.1:
    title: Terminated input impedance (已端接)
    status: checked
    says: 75 Ω ±5% at 5 kHz, single-ended, with power on and with power off.
    classes: [cns7653/monitor]
    checks: [termination]
  6.2.1.2:
    title: Method of measurement (測量方法)
    status: informative
    says: Measure the input on a bridge.
    see: [6.2.1.1]
  6.2.2:
    title: Bridging (橋接)
    status: heading
    says: With the termination out.
  6.2.2.1:
    title: Bridging input impedance (橋接)
    status: checked
    says: 20 kΩ or more at 5 kHz, with power on and with power off.
    classes: [cns7653/monitor]
    checks: [bridging_impedance]
  6.2.2.2:
    title: Method of measurement (測量方法)
    status: informative
    says: Measure the input on a bridge.
    see: [6.2.2.1]
  "6.3":
    title: Return loss (回流損失)
    status: heading
    says: How little the input reflects.
  6.3.1:
    title: Return loss (回流損失)
    status: checked
    says: 28 dB or more over the monitor's 3 dB bandwidth, with power on and with power off.
    classes: [cns7653/monitor]
    checks: [return_loss]
  6.3.2:
    title: Method of measurement (測量方法)
    status: informative
    says: >
      Send a sine-squared pulse through a bridge or a reflectometer, and compare it with its largest
      reflection, both terminated and bridging.
    see: [6.3.1]
  "7":
    title: Supply voltage (輸入電壓)
    status: heading
    says: The mains supply that the monitor must work on.
  "7.1":
    title: Supply voltage (輸入電壓)
    status: checked
    says: >
      From 99 to 121 V RMS and 59 to 61 Hz, every test is still met with only the front controls
      adjusted.
    classes: [cns7653/monitor]
    checks: [supply_voltage, supply_frequency]
    left:
      - >
        The stated supply range is taken as the maker's word that the other results hold across it.
        Repeating them at its ends is up to the buyer.
  "8":
    title: Maximum brightness (最大亮度)
    status: heading
    says: The rated brightness, on which the later tests are set up.
  "8.1":
    title: Definition (定義)
    status: informative
    says: >
      The brightness that is specified with size, aspect ratio, contrast, geometry and resolution at
      their best.
  "8.2":
    title: Maximum brightness (最大亮度)
    status: checked
    says: The maker states a maximum brightness for the monitor in use.
    classes: [cns7653/monitor]
    checks: [brightness]
    left:
      - How bright is bright enough depends on the application.
  "8.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Read the middle of a centered white window with a calibrated meter.
    see: [2.1, 8.2]
  "9":
    title: Brightness stability (亮度穩定度)
    status: heading
    says: Whether brightness holds as the picture changes.
  "9.1":
    title: Definition (定義)
    status: informative
    says: >
      How truly brightness is kept as the content of the signal varies. It tests the DC restoration.
  "9.2":
    title: Brightness stability (亮度穩定度)
    status: checked
    says: >
      At about half the rated brightness, going from the window to a flat field changes it by up to
      20%.
    classes: [cns7653/monitor]
    checks: [brightness_stability]
  "9.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Read the screen's center on the window, then on a flat field, with the controls untouched.
    see: [2.1, 9.2]
  "10":
    title: Grey scale and contrast (灰階及黑白對比)
    status: heading
    says: The range of brightness, and the steps within it.
  "10.1":
    title: Definition (定義)
    status: informative
    says: How many levels can be told apart between white and black.
  "10.2":
    title: Grey scale and contrast (灰階及黑白對比)
    status: checked
    says: >
      The eye can tell ten steps apart, black and white among them, and a meter finds 25:1 or more
      between the two ends.
    classes: [cns7653/monitor]
    checks: [grey_scale, contrast_ratio]
  "10.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Show ten equal steps, and read the first and the last with a narrow-angle meter.
    see: [2.1, 10.2]
  "11":
    title: Low-frequency response (低頻響應)
    status: heading
    says: Evenness from the top of a white area to its bottom.
  "11.1":
    title: Definition (定義)
    status: informative
    says: How evenly a large area is shown over many scan lines.
  "11.2":
    title: Low-frequency response (低頻響應)
    status: checked
    says: The window's top and bottom are each within 20% of its center in brightness.
    classes: [cns7653/monitor]
    checks: [low_frequency_response]
  "11.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Move the window up and down past a fixed meter, and read it near each edge.
    see: [2.1, 11.2]
  "12":
    title: Mid-frequency response (中頻響應)
    status: heading
    says: Evenness from the left of a white area to its right.
  "12.1":
    title: Definition (定義)
    status: informative
    says: >
      How evenly a large area is shown along one scan line. A poor response shows as streaks after
      an edge.
  "12.2":
    title: Mid-frequency response (中頻響應)
    status: checked
    says: From left to right, the window's brightness changes by up to 20% of that at its center.
    classes: [cns7653/monitor]
    checks: [mid_frequency_response]
  "12.3":
    title: Method of measurement (測量方法)
    status: informative
    says: Move the window sideways past a fixed meter, and read it near each edge.
    see: [2.1, 12.2]
  "13":
    title: Transient response (暫態響應)
    status: heading
    says: What follows a sharp edge. The copy ends within this clause.
  "13.1":
    title: Definition (定義)
    status: informative
    says: >
      How truly a step is shown along one scan line. A poor response shows as ringing: light and
      dark bands after the edge.
  "13.2":
    title: Transient response (暫態響應)
    status: checked
    says: The first overshoot is up to 15% of the step, and the ringing after it up to 5%.
    classes: [cns7653/monitor]
    checks: [overshoot, ringing]
