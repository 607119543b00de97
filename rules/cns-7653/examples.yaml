# Invented readings. `cctv-comply rules test` runs them.
examples:
  - name: Return loss follows from the two pulses
    class: cns7653/monitor
    specs: {forward_pulse: 1 V, reflected_pulse: 25 mV}
    verdict: undetermined
    expect: {6.3.1: pass}
  - name: An uncertainty that straddles the limit settles nothing
    class: cns7653/monitor
    specs: {white_luminance: 50 fL ±1 fL, black_luminance: 2 fL ±0.1 fL}
    expect: {10.2/contrast_ratio: inconclusive}
  - name: The termination must hold with the power off too
    class: cns7653/monitor
    specs: {termination: [75 Ω (power on), 80 Ω (power off)]}
    verdict: non-compliant
    expect: {6.2.1.1: fail}
  - name: A nameplate voltage does not show the range, and external sync is optional
    class: cns7653/monitor
    specs: {supply_voltage: 110 V}
    expect: {7.1/supply_voltage: inconclusive, "5.2": not-applicable}
