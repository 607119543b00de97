examples:
  - name: Every added limit includes its own figure
    class: spacecraft/color-camera
    specs: {field_of_view: 12 to 60°, zoom_ratio: "6:1", mass: 8 kg, power_consumption: 40 W}
    verdict: undetermined # the inherited paragraphs are not stated
    expect: {SC-1: pass, SC-2: pass, SC-3: pass, SC-4: pass, 5.2.2.2.3.4: not-stated}
  - name: Just outside every added limit
    class: spacecraft/color-camera
    specs: {field_of_view: 12 to 59°, zoom_ratio: "5.9:1", mass: 9.01 kg, power_consumption: 41 W}
    verdict: non-compliant
    expect: {SC-1: fail, SC-2: fail, SC-3: fail, SC-4: fail}
  - name: Pounds are converted, and 19 lb misses only the goal
    class: spacecraft/color-camera
    specs: {weight: 19 lb}
    expect: {SC-3: design-objective, SC-3/mass: pass, SC-3/mass/goal: fail}
