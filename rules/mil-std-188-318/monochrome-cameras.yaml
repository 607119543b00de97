classes:
  monochrome/camera:
    abstract: yes
    paragraphs:
      - paragraph: 5.1.2
        title: Camera subsystem requirements
        ruling: A datasheet that says EIA is taken to mean RS-170.
        shall:
          - {parameter: signal_standard, includes: RS-170, declares: EIA RS-170}

  monochrome/camera-i:
    title: Type I standard monochrome camera
    for: black-and-white camera for ordinary light
    kind: camera
    inherits: monochrome/camera
    implied: {picture_mode: black and white}
    paragraphs:
      - paragraph: 5.1.2.1.1
        title: Sensitivity
        ruling: &sensitivity >
          The "minimum" illumination is the most light that the camera may need on its faceplate.
          A figure for the scene bounds it from above, so it can show a pass but never a fail.
        shall:
          - parameter: faceplate_sensitivity
            at_most: 0.05 fc
            under: {video_level: 100 IRE}
            derive: {by: faceplate_light, from: [scene_sensitivity, minimum_illumination]}
      - paragraph: 5.1.2.1.2
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 40 dB
            under: {gamma: 1.0}
            same_setting: {gain: faceplate_sensitivity}
      - paragraph: 5.1.2.1.3
        title: Resolution
        method: With automatic gain and bandwidth, at the light level of 5.1.2.1.1.
        shall:
          - {parameter: horizontal_resolution, at_least: 750 TVL, under: {zone: 1}}
      - paragraph: 5.1.2.1.4
        title: Grey scale
        method: On the EIA grey scale chart, at the light level of 5.1.2.1.1.
        shall:
          - {parameter: grey_scale, at_least: 10, under: {gamma: 1.0}}
      - paragraph: 5.1.2.1.5
        title: Bandwidth
        shall:
          - {parameter: bandwidth, response: 10 MHz +0/-0.5 dB}
      - paragraph: 5.1.2.1.6
        title: Gamma
        ruling: &gamma Both settings must be offered, and more are allowed.
        shall:
          - {parameter: gamma, includes: [1.0, 0.7]}
      - paragraph: 5.1.2.1.7
        title: Geometric distortion
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 1.5%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zones-2-3, at_most: 2%, under: {zone: [2, 3]}}

  monochrome/camera-ii:
    title: Type II low light level camera
    for: black-and-white camera for low light
    kind: camera
    inherits: monochrome/camera
    implied: {picture_mode: black and white}
    paragraphs:
      - paragraph: 5.1.2.2.1
        title: Sensitivity
        ruling: *sensitivity
        shall:
          - parameter: faceplate_sensitivity
            at_most: 0.005 fc
            under: {video_level: 100 IRE}
            derive: {by: faceplate_light, from: [scene_sensitivity, minimum_illumination]}
      - paragraph: 5.1.2.2.2
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 40 dB
            under: {gamma: 1.0}
            same_setting: {gain: faceplate_sensitivity}
      - paragraph: 5.1.2.2.3
        title: Resolution
        method: With automatic gain and bandwidth, at the light level of 5.1.2.2.1.
        shall:
          - {parameter: horizontal_resolution, at_least: 700 TVL, under: {zone: 1}}
      - paragraph: 5.1.2.2.4
        title: Grey scale
        method: On the EIA grey scale chart, at the light level of 5.1.2.2.1.
        shall:
          - {parameter: grey_scale, at_least: 10, under: {gamma: 1.0}}
      - paragraph: 5.1.2.2.5
        title: Bandwidth
        shall:
          - {parameter: bandwidth, response: 10 MHz +0/-0.5 dB}
      - paragraph: 5.1.2.2.6
        title: Gamma
        ruling: *gamma
        shall:
          - {parameter: gamma, includes: [1.0, 0.7]}
      - paragraph: 5.1.2.2.7
        title: Geometric distortion
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 1.5%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zones-2-3, at_most: 2%, under: {zone: [2, 3]}}

  monochrome/camera-iii:
    title: Type III intensified low light level camera
    for: black-and-white camera with an image intensifier
    kind: camera
    inherits: monochrome/camera
    implied: {picture_mode: black and white}
    paragraphs:
      - paragraph: 5.1.2.3.1
        title: Sensitivity
        ruling: *sensitivity
        shall:
          - parameter: faceplate_sensitivity
            at_most: 0.00008 fc
            under: {video_level: 100 IRE}
            derive: {by: faceplate_light, from: [scene_sensitivity, minimum_illumination]}
      - paragraph: 5.1.2.3.2
        title: Signal-to-noise ratio
        shall:
          - parameter: signal_to_noise
            at_least: 40 dB
            under: {gamma: 1.0}
            same_setting: {gain: faceplate_sensitivity}
      - paragraph: 5.1.2.3.3
        title: Resolution
        method: With automatic gain and bandwidth, at the light level of 5.1.2.3.1.
        shall:
          - {parameter: horizontal_resolution, at_least: 500 TVL, under: {zone: 1}}
      - paragraph: 5.1.2.3.4
        title: Grey scale
        method: On the EIA grey scale chart, at the light level of 5.1.2.3.1.
        shall:
          - {parameter: grey_scale, at_least: 10, under: {gamma: 1.0}}
      - paragraph: 5.1.2.3.5
        title: Bandwidth
        shall:
          - {parameter: bandwidth, response: 8 MHz +0/-0.5 dB}
      - paragraph: 5.1.2.3.6
        title: Gamma
        ruling: *gamma
        shall:
          - {parameter: gamma, includes: [1.0, 0.7]}
      - paragraph: 5.1.2.3.7
        title: Geometric distortion
        shall:
          - {parameter: geometric_distortion, name: zone-1, at_most: 1%, under: {zone: 1}}
          - {parameter: geometric_distortion, name: zones-2-3, at_most: 3%, under: {zone: [2, 3]}}
