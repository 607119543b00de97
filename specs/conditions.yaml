# Test conditions that may follow a figure. A parameter lists those that it understands, and a
# rule names the part before the slash. `harder` says which way a test becomes more demanding.
# With `band`, a figure holds over all of a stated range, so the range counts by its harder end.
conditions:
  # Cameras
  video_level:
    phrase: at a video level of {}
    unit: IRE
    quantity: picture level
    plausible: 1 to 140 IRE
    labels: [video, video level, video output, output, output level, signal, signal level]
    known_by: [IRE]
    words: {full video: 100 IRE}
    harder: higher
  aperture:
    title: f-number
    phrase: at f/{}
    plausible: 0.5 to 64
    labels: [f, f-stop, f-number, aperture]
  reflectance:
    phrase: on {} reflectance
    unit: "%"
    plausible: 1 to 100%
    labels: [reflectance, reflectivity, reflection, reflective, refl, scene reflectance]
    known_by: []
  color_temperature:
    phrase: at {}
    unit: K
    plausible: 1000 to 20000 K
    labels: [color temperature, colour temperature]
  gamma:
    phrase: at gamma {}
    plausible: 0.1 to 3
    labels: [gamma, γ]
    words: {gamma off: 1.0}
  gain:
    phrase: at a gain of {}
    unit: dB
    plausible: -12 to 72 dB
    labels: [gain]
    words:
      AGC off: 0 dB
      AGC close: 0 dB
      AGC closed: 0 dB
      gain off: 0 dB
      without AGC: 0 dB
      no AGC: 0 dB
      AGC on: ">0 dB"
      with AGC: ">0 dB"
      AGC max: ">0 dB"
      max AGC: ">0 dB"
      AGC high: ">0 dB"
      high gain: ">0 dB"
      max gain: ">0 dB"
      maximum gain: ">0 dB"
    harder: higher
  slow_shutter:
    phrase: with slow shutter {}
    options:
      on: [sens-up, sens-up on, sense-up, sense-up on, slow shutter, slow shutter on, DSS, DSS on]
      off: [sens-up off, sense-up off, slow shutter off, DSS off, no sens-up, without sens-up]
    harder: listed
    implied: off
  infrared:
    phrase: with infrared light {}
    options:
      on: [IR, IR on, IR LED, IR LEDs, IR LED on, IR LEDs on, LED on, LEDs on, infrared, infrared on]
      off: [IR off, IR LED off, IR LEDs off, LED off, LEDs off, infrared off, no IR, without IR]
    harder: listed
    implied: off
  picture_mode:
    phrase: in {}
    options:
      black and white: [B/W, B&W, black and white, black/white, mono, monochrome, night mode]
      color: [color, colour, day mode]
    harder: listed
  # Aperture correction adds noise and sharpens edges, so it cuts both ways.
  aperture_correction/noise:
    phrase: with aperture correction {}
    options:
      off: &uncorrected [aperture correction off, without aperture correction,
                         no aperture correction, aperture off, detail off, DTL off]
      on: &corrected [aperture correction on, with aperture correction, aperture on, detail on, DTL on]
    harder: listed
  aperture_correction/resolution:
    phrase: with aperture correction {}
    options: {on: *corrected, off: *uncorrected}
    harder: listed

  # Pictures
  modulation_depth:
    phrase: at {} modulation depth
    unit: "%"
    plausible: 1 to 100%
    labels: [modulation, modulation depth, depth of modulation, mod, MTF, depth]
    harder: higher
  zone/resolution:
    phrase: in zone {}
    selects: yes
    options:
      1: [zone 1, zone one, zone I, center, centre, picture center, all zones, zones 1 and 2,
          zone 1 and 2, zones 1-2, zones 1-3]
      2: [zone 2, zone two, zone II, all zones, zones 1 and 2, zone 1 and 2, zones 1-2, zones 1-3,
          zones 2 and 3, zone 2 and 3, zones 2 & 3, zones 2-3]
      3: [zone 3, zone three, zone III, corner, corners, all zones, zones 1-3, zones 2 and 3,
          zone 2 and 3, zones 2 & 3, zones 2-3]
    unstated: {same: [1]}
  zone/error:
    phrase: in zone {}
    selects: yes
    options:
      1: [zone 1, zone one, zone I, center, centre, zones 1 and 2, zone 1 and 2, zones 1 & 2, zones 1-2,
          "zones 1, 2", "zones 1, 2 and 3", "zones 1, 2, 3"]
      2: [zone 2, zone two, zone II, zones 1 and 2, zone 1 and 2, zones 1 & 2, zones 1-2, "zones 1, 2",
          "zones 1, 2 and 3", "zones 1, 2, 3", zones 2 and 3, zone 2 and 3, zones 2 & 3, zone 2 & 3,
          zones 2-3, zone 2-3, zones 2/3, zone 2/3, "zones 2, 3"]
      3: [zone 3, zone three, zone III, corner, corners, "zones 1, 2 and 3", "zones 1, 2, 3",
          zones 2 and 3, zone 2 and 3, zones 2 & 3, zone 2 & 3, zones 2-3, zone 2-3, zones 2/3,
          zone 2/3, "zones 2, 3"]
    # With no zone, an error is the worst over the whole picture.
    unstated: {same: [3], harder_than: [1, 2]}
  brightness:
    phrase: at a brightness of {}
    unit: fL
    labels: [brightness, luminance]
    harder: higher
  room_light:
    band: yes
    phrase: in room light of {}
    unit: fc
    labels: [room light, ambient, ambient light, incident light, incident, room]
    words: {dark room: 0 fc, darkroom: 0 fc}
    harder: higher
  scene_light:
    phrase: with {} on the scene
    unit: fc
    labels: [illumination, scene illumination]
    harder: lower
  viewing_angle:
    phrase: at {} off the axis
    unit: °
    labels: [off-axis, off the axis, viewing angle]
    harder: higher
  contrast:
    title: kind of contrast
    phrase: as {} contrast
    options:
      dynamic: [dynamic, dynamic contrast, DCR, with auto iris]
      static: [static, static contrast, native]
    harder: listed
    implied: static
  picture_level:
    title: average picture level
    phrase: at an average picture level of {}
    unit: "%"
    plausible: 0 to 100%
    labels: [APL, picture level, average picture level]
    known_by: []
    harder: wider

  # Signals
  weighting:
    phrase: "{}"
    options:
      weighted: [weighted, A-weighted, A-weight, A-wtd, wtd, weight on, weighting on, IHF-A,
                 CCIR weighted, luminance weighted]
      unweighted: [unweighted, unwtd, weight off, weighting off, no weighting, not weighted, flat]
    harder: listed
    implied: unweighted
    always_ask: yes
  frequency/higher: &frequency
    phrase: at {}
    unit: Hz
    plausible: 1 Hz to 10 GHz
    words: {subcarrier: 3.58 MHz, fsc: 3.58 MHz}
    same_as: {3.579545 MHz: 3.58 MHz, 3.5795 MHz: 3.58 MHz, 3.579 MHz: 3.58 MHz}
    band: yes
    harder: higher
  frequency/lower: {<<: *frequency, harder: lower}
  frequency/band: {<<: *frequency, harder: wider}
  rise_time:
    phrase: with a rise time of {}
    unit: µs
    labels: [rise time, rise]
    harder: lower
  output_level:
    band: yes
    phrase: at an output level of {}
    unit: dBm
    labels: [output, output level, out]
    harder: higher
  reference_level:
    phrase: relative to {}
    unit: dBm
    labels: [re, ref, reference, relative to, referred to, referenced to, below, output]
  test_tones:
    phrase: with tones of {}
    options:
      50 Hz and 10 kHz: [50 Hz and 10 kHz, 50 Hz/10 kHz, 50 Hz + 10 kHz, 50 Hz & 10 kHz]
      60 Hz and 7 kHz: [SMPTE, 60 Hz and 7 kHz, 60 Hz/7 kHz, 60 Hz + 7 kHz]
  load:
    phrase: into {}
    unit: Ω
    labels: [load, termination]
  level: &level
    phrase: at {}
    unit: V p-p
    labels: [input, output]
  level/lower: {<<: *level, harder: lower}
  power_level:
    band: yes
    phrase: at {}
    unit: W
    labels: [output]
    harder: higher
  power:
    title: power state
    phrase: with power {}
    selects: yes
    options:
      on: [power on, powered, powered on, power on and off, power on/off, power on or off]
      off: [power off, unpowered, powered off, power on and off, power on/off, power on or off]
    unstated: {same: [on, off], assumption: the reading holds with power on and with power off}
  sync_share:
    phrase: with sync at {} of the signal
    unit: "%"
    labels: [sync, sync share]
    known_by: []
    harder: wider
  polarity:
    phrase: with {} sync
    options:
      negative: [negative, negative sync, sync negative, negative polarity, neg]
      positive: [positive, positive sync, sync positive, positive polarity]
    implied: negative
