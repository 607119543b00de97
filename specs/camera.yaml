kinds:
  camera:
    title: camera
    uses: [signal standard, resolution, picture, registration, video output, line form,
           sync polarity, timing]
    parameters:
      faceplate_sensitivity:
        title: faceplate light for full video
        help: Light on the sensor itself. For light on the scene, use scene_sensitivity.
        unit: fc
        better: lower
        plausible: 0.000000001 to 20000 fc
        example: 0.3 lx @ 100 IRE
        conditions: &light_conditions [video_level, aperture, reflectance, color_temperature, gain,
                                       gamma, slow_shutter, infrared, picture_mode]
        neutral: [faceplate, on the faceplate, NTSC, EIA]
      scene_sensitivity:
        title: scene light for full video
        help: Light on the scene that gives 100 IRE, with the lens's f-number.
        unit: fc
        better: lower
        plausible: 0.000000001 to 20000 fc
        example: 2000 lx @ f/5.6, 89.9% reflectance
        conditions: *light_conditions
        neutral: &scene_words [scene, scene illumination, incident, lens, NTSC, EIA]
      minimum_illumination:
        help: Light on the scene for a usable picture. It can pass only with its video level.
        unit: fc
        better: lower
        plausible: 0.000000001 to 20000 fc
        example: 0.5 lx (F1.2, 100 IRE)
        aliases: [min illumination, illumination, usable illumination, minimum scene illumination,
                  min scene illumination, minimum illuminance]
        conditions: *light_conditions
        must_state: [video_level]
        neutral: *scene_words
      signal_to_noise:
        title: signal-to-noise ratio
        unit: dB
        bare: yes
        better: higher
        plausible: 5 to 100 dB
        example: 52 dB (unweighted, gamma 1.0)
        aliases: [S/N, S/N ratio, SNR, signal-to-noise ratio, signal/noise, signal/noise ratio, video S/N]
        conditions: [weighting, gamma, gain, aperture_correction/noise, picture_mode, frequency/band]
        neutral: [luminance, Y, video, NTSC, EIA, rms, p-p/rms, bandwidth]
      bandwidth:
        type: response
        title: video bandwidth
        unit: Hz
        better: higher
        plausible: 100 kHz to 2 GHz
        example: 12 MHz +0/-0.5 dB
        aliases: [video bandwidth, frequency response]
        neutral: [video, luminance, flat]
      gamma:
        type: settings
        title: gamma settings
        plausible: 0.1 to 3
        example: 0.45/0.7/1.0
        aliases: [gamma correction, gamma characteristic, gamma settings]
        neutral: [gamma, γ, r, fixed, selectable, switchable, adjustable, variable, continuous,
                  continuously]
      gamma_step:
        title: step of the gamma adjustment
        help: Write 0 for a continuous adjustment.
        better: lower
        plausible: 0 to 2
        example: 0.05
        neutral: [step, steps]
      sync:
        type: choice
        title: synchronization
        example: internal, external
        aliases: [synchronization, synchronisation, sync system, sync mode, synchronous system,
                  synchronizing system, synchronization system]
        options:
          internal: [int, inner, inter-sync, 内同步, crystal, free-running]
          external: [ext, genlock, gen-lock, external genlock]
          line lock: [LL, line-locked, AC line lock]
        neutral: [sync, synchronization, synchronisation, selectable, switchable, auto, automatic,
                  negative sync, negative, synchronous, synchronized, auto switch, BS,
                  black burst, signal]
      white_balance_range:
        type: settings
        unit: K
        plausible: 500 to 30000 K
        example: 2800 to 6500 K
        aliases: [white balance, color temperature range]
        neutral: [ATW, AWB, AWC, auto, automatic, manual, adjustable]
      white_balance_on_white:
        type: feature
        title: white balance set on a white test object
      black_stretch:
        type: settings
        title: range of the black stretch
        unit: ":1"
        bare: yes
        plausible: 0.5 to 100
        example: 1:1 to 4:1
        aliases: [contrast compression]
        neutral: [adjustable, variable, continuous, continuously]
      continuous_black_stretch:
        type: feature
        title: continuously adjustable black stretch
      shading_correction:
        type: choice
        example: H and V sawtooth, H and V parabola
        options:
          horizontal sawtooth: [H sawtooth, H and V sawtooth, H/V sawtooth,
                                horizontal and vertical sawtooth]
          vertical sawtooth: [V sawtooth, H and V sawtooth, H/V sawtooth,
                              horizontal and vertical sawtooth]
          horizontal parabola: [H parabola, horizontal parabolic, H and V parabola, H/V parabola,
                                horizontal and vertical parabola, horizontal and vertical parabolic]
          vertical parabola: [V parabola, vertical parabolic, H and V parabola, H/V parabola,
                              horizontal and vertical parabola, horizontal and vertical parabolic]
      interphone:
        type: feature
        title: plug-in interphone for the operator's headset
        aliases: [intercom]
      broadcast_studio_camera:
        type: feature
        title: studio camera of full broadcast quality
      broadcast_eng_camera:
        type: feature
        title: news-gathering (ENG) camera of broadcast quality
