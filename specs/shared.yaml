# Parameters that mean the same for several kinds of equipment. A kind names them under `uses`.
parameter_sets:
  signal standard:
    signal_standard:
      type: choice
      example: NTSC
      aliases: [signal system, TV system, video standard, video system, TV standard,
                television system, signal format, video format, color system]
      options:
        RS-170: [EIA, EIA-170, RS-170-57, EIA RS-170]
        NTSC: [RS-170A, EIA RS-170A, EIA-170A, SMPTE 170M, SMPTE 170, NTSC-M, NTSC 3.58]
        PAL: [PAL-B, PAL-G, PAL-I, PAL-D, PAL-B/G, PAL-M, PAL-N, PAL-60]
        CCIR: []
        SECAM: []
        NTSC 4.43: []
        RS-343: [RS-343A, EIA RS-343, EIA RS-343A, EIA-343, EIA-343A]
        RS-330: [EIA RS-330, EIA-330]
        field-sequential: [field-sequential color]
        digital: [SDI, HD-SDI, HDMI, IP]
        analog HD: [AHD, TVI, CVI, HD-TVI, HD-CVI]
      neutral: [color, colour, monochrome, B/W, compatible, selectable, switchable, auto,
                auto detect, auto detection, auto-sensing, auto switching, system, video]

  timing:
    line_rate:
      unit: Hz
      plausible: 5 kHz to 200 kHz
      example: 15,734.264 Hz
      aliases: [horizontal frequency, horizontal scanning frequency, line frequency, H frequency]
      neutral: &timing_words [NTSC, EIA, horizontal, vertical, H, V, internal]
    field_rate:
      unit: Hz
      plausible: 10 to 500 Hz
      example: 59.94 Hz
      aliases: [vertical frequency, vertical scanning frequency, field frequency, V frequency]
      neutral: *timing_words
    frame_rate:
      unit: Hz
      plausible: 5 to 500 Hz
      example: 29.97 Hz
      neutral: *timing_words
    subcarrier_frequency:
      unit: Hz
      plausible: 1 to 20 MHz
      example: 3.579545 MHz ±10 Hz
      aliases: [subcarrier, color subcarrier, SC frequency]
      neutral: *timing_words
    subcarrier_drift:
      unit: Hz/s
      sign: magnitude
      plausible: 0 to 1000 Hz/s
      example: 0.1 Hz/s
    sync_from_subcarrier:
      type: feature
      title: horizontal and vertical sync derived from the subcarrier

  video input:
    input_level:
      title: video input level
      unit: V p-p
      amplitude: yes
      plausible: 0.01 to 30 V
      example: 1.0 V p-p
      aliases: [video input level]
      conditions: [load, polarity]
      neutral: &level_words [NTSC, EIA, video, signal, input, output, terminated, loop-through]
    termination:
      title: input termination
      unit: Ω
      yes_no: yes
      plausible: 1 Ω to 100 MΩ
      example: 75 Ω
      aliases: [input impedance, video input impedance, input termination]
      conditions: [level, power, frequency/band]
      neutral: [switchable, selectable, automatic, auto, terminated, high impedance, hi-Z, high-Z,
                loop-through, video, input, NTSC, EIA]

  video output:
    output_level:
      title: video output level
      unit: V p-p
      amplitude: yes
      plausible: 0.01 to 30 V
      example: 1.0 V p-p
      aliases: [video output level]
      conditions: [load, polarity]
      neutral: *level_words
    output_impedance:
      title: video output impedance
      unit: Ω
      plausible: 1 Ω to 1 MΩ
      example: 75 Ω
      aliases: [video output impedance]
      conditions: [level]
      neutral: *level_words

  bridging input:
    bridging_impedance:
      unit: Ω
      better: higher
      plausible: 10 Ω to 1000 MΩ
      example: 50 kΩ
      aliases: [loop-through impedance, bridging input impedance]
      conditions: [power, frequency/band]
      neutral: [resistive, bridging, loop-through, unterminated]

  resolution:
    horizontal_resolution:
      unit: TVL
      bare: yes
      better: higher
      pixels: yes
      plausible: 50 to 5000 TVL
      example: 800 TVL (center)
      aliases: [resolution, H resolution, horiz resolution, TV lines]
      conditions: [zone/resolution, modulation_depth, brightness, picture_mode,
                   aperture_correction/resolution]
      neutral: [horizontal, horiz, H, luminance, Y, video, NTSC, EIA]

  picture:
    grey_scale:
      title: shades of grey
      better: higher
      plausible: 2 to 100000
      example: 10
      aliases: [shades of grey, grey shades, grey levels]
      conditions: [gamma, room_light, picture_level]
      neutral: [shades, shades of grey, shades of gray, steps, levels, grey, gray, discernible,
                EIA, EIA chart]
    geometric_distortion:
      unit: "%"
      sign: magnitude
      plausible: 0 to 50%
      example: 1% (zone 1); 2% (zones 2 and 3)
      aliases: [geometry, picture geometry, raster distortion]
      conditions: [zone/error]
      neutral: &whole_picture [all zones, zones 1-3, overall, whole picture, entire raster,
                               picture height, raster height]

  registration:
    registration:
      title: registration error
      unit: "%"
      sign: magnitude
      plausible: 0 to 50%
      example: 0.05% (zone 1); 0.1% (zone 2); 0.3% (zone 3)
      aliases: [registration error, registration accuracy, convergence, convergence error]
      conditions: [zone/error]
      neutral: *whole_picture

  video noise:
    signal_to_noise:
      title: signal-to-noise ratio
      unit: dB
      bare: yes
      better: higher
      plausible: 5 to 130 dB
      example: 62 dB (unweighted)
      aliases: [S/N, S/N ratio, SNR, signal-to-noise ratio, signal/noise, signal/noise ratio, video S/N]
      conditions: [weighting, frequency/band, level/lower, scene_light, reflectance,
                   color_temperature]
      neutral: [luminance, Y, video, NTSC, EIA, rms, p-p/rms, bandwidth]

  audio quality:
    frequency_response:
      type: response
      unit: Hz
      better: higher
      plausible: 100 Hz to 2 MHz
      example: 20 Hz to 20 kHz ±0.5 dB
      aliases: [audio frequency response, response, frequency range]
      conditions: [output_level, power_level]
      neutral: [audio, flat]

  # At a line output. A condition that a paragraph is silent on does not count, so each set knows
  # only the kind of level that its rules name.
  line distortion:
    harmonic_distortion: &harmonic
      title: total harmonic distortion
      unit: "%"
      sign: magnitude
      plausible: 0 to 50%
      example: 0.1% @ 1 kHz, +10 dBm
      aliases: [THD, THD+N, THD + noise, total harmonic distortion, distortion]
      conditions: [frequency/band, output_level, load]
      neutral: [THD, THD+N, audio]
    intermodulation_distortion: &intermodulation
      unit: "%"
      sign: magnitude
      plausible: 0 to 50%
      example: 0.2%
      aliases: [IMD, IM distortion, intermodulation]
      conditions: [test_tones, frequency/band, output_level, load]
      neutral: [IM, IMD, audio, mixed, "4:1"]

  speaker distortion:
    harmonic_distortion:
      <<: *harmonic
      example: 0.5% @ 40 Hz to 10 kHz
      conditions: [frequency/band, power_level, load]
    intermodulation_distortion:
      <<: *intermodulation
      conditions: [test_tones, frequency/band, power_level, load]

  line form:
    line_balance:
      type: choice
      title: balance of the video line
      example: unbalanced
      options: {unbalanced: [single-ended, coaxial, coax], balanced: [differential, twisted pair]}

  sync polarity:
    sync_polarity:
      type: choice
      options: {negative: [sync negative, negative sync], positive: [sync positive, positive sync]}

  counts:
    inputs:
      title: number of inputs
      better: higher
      plausible: 0 to 100000
      example: 8
      aliases: [number of inputs]
      neutral: [inputs, input, channels]
    outputs:
      title: number of outputs
      better: higher
      plausible: 0 to 100000
      example: 4
      aliases: [number of outputs]
      neutral: [outputs, output, channels]
