classes:
  color/single-tube-camera:
    title: Single-tube color camera
    for: "color camera with one sensor: tube, CCD or CMOS"
    kind: camera
    inherits: [color/ntsc, color/timing]
    implied: {picture_mode: color, load: 75 Ω}
    paragraphs:
      - paragraph: 5.2.2.1.1
        title: Synchronization
        ruling: >
          The tolerances of internal sync are checked under 5.2.1. A solid-state sensor counts as a
          pickup tube (1.2).
        shall:
          - {parameter: sync, includes: [internal, external]}
      - paragraph: 5.2.2.1.2
        title: Resolution
        shall:
          - {parameter: horizontal_resolution, at_least: 300 TVL}
      - paragraph: 5.2.2.1.3
        title: Sensitivity
        ruling: >
          The figure is the most light that the camera may need on the scene. The white of the EIA
          grey scale chart is taken as 60% reflectance.
        shall:
          - parameter: scene_sensitivity
            at_most: 100 fc
            under: {video_level: 100 IRE, aperture: 4, reflectance: 60%}
            derive: {by: scene_light, from: minimum_illumination}
      - paragraph: 5.2.2.1.4
        title: Signal-to-noise
        shall:
          - parameter: signal_to_noise
            at_least: 40 dB
            same_setting: {gain: scene_sensitivity}
      - paragraph: 5.2.2.1.5
        title: Video output
        shall:
          - {parameter: signal_standard, includes: NTSC, declares: NTSC}
          - {parameter: output_level, nominal: 1 V p-p}
          - {parameter: sync_polarity, includes: negative}
          - {parameter: output_impedance, nominal: 75 Ω}
          - {parameter: line_balance, includes: unbalanced}
      - paragraph: 5.2.2.1.6
        title: White balance
        shall:
          - {parameter: white_balance_range, covers: 2850 to 6500 K}
          - {parameter: white_balance_on_white, is: yes}

  color/three-tube-camera-i:
    title: Type I three-tube broadcast studio camera
    for: "studio color camera with three sensors"
    kind: camera
    inherits: color/ntsc
    implied: {picture_mode: color}
    paragraphs:
      - paragraph: 5.2.2.2.1
        title: Type I color camera requirements
        shall:
          - {parameter: broadcast_studio_camera, is: yes}
      - paragraph: 5.2.2.2.1.1
        title: Resolution
        ruling: &depth >
          Vendors quote the limit of resolution, at a few percent of modulation, so a figure with no
          modulation depth cannot pass.
        shall:
          - parameter: horizontal_resolution
            name: depth-100
            at_least: 400 TVL
            under: {zone: 1, modulation_depth: 100%, aperture_correction: on}
            must_state: modulation_depth
          - parameter: horizontal_resolution
            name: depth-30
            at_least: 600 TVL
            under: {zone: 1, modulation_depth: 30%}
            must_state: modulation_depth
      - paragraph: 5.2.2.2.1.2
        title: Registration
        ruling: &tubes >
          Solid-state sensors count as pickup tubes (1.2). Zone 2 ends at a circle as wide as the
          raster is high, as 3.1.23 prints it.
        shall:
          - {parameter: registration, name: zone-1, at_most: 0.08%, under: {zone: 1}}
          - {parameter: registration, name: zone-2, at_most: 0.16%, under: {zone: 2}}
          - {parameter: registration, name: zone-3, at_most: 0.30%, under: {zone: 3}}
      - paragraph: 5.2.2.2.1.3
        title: Sensitivity
        ruling: &most_light The figure is the most light that the camera may need on the scene.
        shall:
          - parameter: scene_sensitivity
            at_most: 125 fc
            under: {video_level: 100 IRE, aperture: 2.8, reflectance: 60%, color_temperature: 3200 K}
            derive: {by: scene_light, from: minimum_illumination}
      - paragraph: 5.2.2.2.1.4
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 51 dB
            under: {gamma: 1.0, aperture_correction: off}
            same_setting: {gain: scene_sensitivity}
      - paragraph: 5.2.2.2.1.5
        title: Picture geometry
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 0.5%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zone-2, at_most: 1.0%, under: {zone: 2}}
          - {parameter: geometric_distortion, name: zone-3, at_most: 2%, under: {zone: 3}}
      - paragraph: 5.2.2.2.1.6
        title: Shading correction
        shall:
          - parameter: shading_correction
            includes: [horizontal sawtooth, vertical sawtooth, horizontal parabola, vertical parabola]
      - paragraph: 5.2.2.2.1.7
        title: Contrast compression
        method: Measured on the darkest step of the EIA grey scale chart.
        shall:
          - {parameter: black_stretch, covers: "1:1 to 4:1"}
          - {parameter: continuous_black_stretch, is: yes}
      - paragraph: 5.2.2.2.1.8
        title: Interphone
        shall:
          - {parameter: interphone, is: yes}
      - paragraph: 5.2.2.2.1.9
        title: Gamma
        shall:
          - {parameter: gamma, covers: 0.5 to 1}
      - paragraph: 5.2.2.2.1.10
        title: Synchronization
        shall:
          - {parameter: sync, includes: external}

  color/three-tube-camera-ii:
    title: Type II three-tube broadcast news-gathering camera
    for: "portable (ENG) broadcast color camera with three sensors"
    kind: camera
    inherits: color/ntsc
    implied: {picture_mode: color}
    paragraphs:
      - paragraph: 5.2.2.2.2
        title: Type II color camera requirements
        shall:
          - {parameter: broadcast_eng_camera, is: yes}
      - paragraph: 5.2.2.2.2.1
        title: Resolution
        ruling: *depth
        shall:
          - parameter: horizontal_resolution
            name: depth-100
            at_least: 400 TVL
            under: {zone: 1, modulation_depth: 100%, aperture_correction: on}
            must_state: modulation_depth
          - parameter: horizontal_resolution
            name: depth-30
            at_least: 600 TVL
            under: {zone: 1, modulation_depth: 30%}
            must_state: modulation_depth
      - paragraph: 5.2.2.2.2.2
        title: Registration
        ruling: *tubes
        shall:
          - {parameter: registration, name: zone-1, at_most: 0.5%, under: {zone: 1}}
          - {parameter: registration, name: zone-2, at_most: 1.0%, under: {zone: 2}}
          - {parameter: registration, name: zone-3, at_most: 2%, under: {zone: 3}}
      - paragraph: 5.2.2.2.2.3
        title: Sensitivity
        ruling: *most_light
        shall:
          - parameter: scene_sensitivity
            at_most: 100 fc
            under: {video_level: 100 IRE, aperture: 2.8, reflectance: 60%, color_temperature: 3200 K}
            derive: {by: scene_light, from: minimum_illumination}
      - paragraph: 5.2.2.2.2.4
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 48 dB
            under: {gamma: 1.0, aperture_correction: off}
            same_setting: {gain: scene_sensitivity}
      - paragraph: 5.2.2.2.2.5
        title: Picture geometry
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 0.5%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zone-2, at_most: 1.0%, under: {zone: 2}}
          - {parameter: geometric_distortion, name: zone-3, at_most: 2%, under: {zone: 3}}
      - paragraph: 5.2.2.2.2.6
        title: Shading correction
        shall:
          - parameter: shading_correction
            includes: [horizontal sawtooth, vertical sawtooth, horizontal parabola]
      - paragraph: 5.2.2.2.2.7
        title: Gamma
        shall:
          - {parameter: gamma, covers: 0.7 to 1.0, in_steps_of: 0.05}
          - {parameter: gamma_step, at_most: 0.05}
      - paragraph: 5.2.2.2.2.8
        title: Synchronization
        shall:
          - {parameter: sync, includes: [internal, external]}

  color/three-tube-camera-iii:
    title: Type III three-tube miniature industrial camera
    for: "small industrial color camera with three sensors"
    kind: camera
    inherits: color/ntsc
    implied: {picture_mode: color}
    paragraphs:
      - paragraph: 5.2.2.2.3.1
        title: Resolution
        ruling: *depth
        shall:
          - parameter: horizontal_resolution
            name: depth-80
            at_least: 400 TVL
            under: {zone: 1, modulation_depth: 80%}
            must_state: modulation_depth
          - parameter: horizontal_resolution
            name: depth-40
            at_least: 500 TVL
            under: {zone: 1, modulation_depth: 40%}
            must_state: modulation_depth
      - paragraph: 5.2.2.2.3.2
        title: Registration
        ruling: *tubes
        shall:
          - {parameter: registration, name: zone-1, at_most: 0.7%, under: {zone: 1}}
          - {parameter: registration, name: zone-2, at_most: 1.5%, under: {zone: 2}}
          - {parameter: registration, name: zone-3, at_most: 2%, under: {zone: 3}}
      - paragraph: 5.2.2.2.3.3
        title: Sensitivity
        ruling: *most_light
        shall:
          - parameter: scene_sensitivity
            at_most: 100 fc
            under: {video_level: 100 IRE, aperture: 2.8, reflectance: 60%, color_temperature: 3200 K}
            derive: {by: scene_light, from: minimum_illumination}
      - paragraph: 5.2.2.2.3.4
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 46 dB
            same_setting: {gain: scene_sensitivity}
      - paragraph: 5.2.2.2.3.5
        title: Picture geometry
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 1%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zone-2, at_most: 1.5%, under: {zone: 2}}
          - {parameter: geometric_distortion, name: zone-3, at_most: 2.5%, under: {zone: 3}}
      - paragraph: 5.2.2.2.3.6
        title: Synchronization
        ruling: The range of paragraphs in 5.2.2.2.3 leaves this one out, but it binds all the same.
        shall:
          - {parameter: sync, includes: [internal, external]}
