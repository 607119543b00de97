# Invented figures, on places where the standard is easy to misread. `cctv-comply rules test` runs them.
examples:
  - name: A Type I camera that stands on every limit complies
    class: monochrome/camera-i
    specs:
      signal_standard: EIA
      faceplate_sensitivity: 0.05 fc
      signal_to_noise: 40 dB
      horizontal_resolution: 750 TVL
      grey_scale: 10
      bandwidth: 10 MHz +0/-0.5 dB
      gamma: [1.0, 0.7]
      geometric_distortion: [1.5% (zone 1), 2% (zones 2 and 3)]
    verdict: compliant
  - name: A monochrome switcher needs more than 60 dB, and its input level binds
    class: monochrome/switcher-i
    specs: &switcher {signal_to_noise: 60 dB, input_level: 2 V p-p}
    verdict: non-compliant
    expect: {5.1.3.1.1.9: fail, 5.1.3.1.1.1: fail}
  - name: For a color switcher 60 dB is enough, and the input level is an objective
    class: color/switcher-i
    specs: *switcher
    verdict: undetermined
    expect: {5.2.3.1.1.8: pass, 5.2.3.1.1.1/input_level: fail}
  - name: Remote control fails a Type III switcher
    class: color/switcher-iii
    specs: {remote_control: yes}
    expect: {5.2.3.3: fail}
  - name: Zone 2 of a Type III monitor is set against its own Zone 1
    class: color/monitor-iii
    specs: {horizontal_resolution: [700 TVL (zone 1), 500 TVL (zone 2)]}
    expect:
      5.2.6.3/horizontal_resolution/zone-1: pass
      5.2.6.3/horizontal_resolution/zone-2: fail
  - name: A page can be too large
    class: monochrome/character-generator
    specs: {lines_per_page: 24, characters_per_line: 80}
    expect: {5.1.6.4: fail}
  - name: A rounded subcarrier settles nothing
    class: color/sync-generator
    specs: {subcarrier_frequency: 3.58 MHz, field_rate: 59.94 Hz}
    expect: {5.2.1/subcarrier_frequency: inconclusive, 5.2.1/field_rate: pass}
