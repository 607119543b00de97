classes:
  spacecraft/color-camera:
    title: Color camera for a payload bay
    for: Type III color camera with a zoom lens, within a budget of mass and power
    inherits: color/three-tube-camera-iii
    paragraphs:
      - paragraph: SC-1
        title: Field of view
        method: Horizontally, with the lens focused far.
        shall:
          - {parameter: field_of_view, covers: 12 to 60°}
      - paragraph: SC-2
        title: Zoom
        shall:
          - {parameter: zoom_ratio, at_least: "6:1"}
      - paragraph: SC-3
        title: Mass
        shall:
          - {parameter: mass, at_most: 9 kg}
        should:
          - {parameter: mass, name: goal, at_most: 8 kg}
      - paragraph: SC-4
        title: Power
        shall:
          - {parameter: power_consumption, at_most: 40 W}
