units:
  mass:
    kg: {spellings: [kilogram, kilograms]}
    g: {equals: 0.001 kg, spellings: [gram, grams]}
    lb: {equals: 0.45359237 kg, spellings: [lbs, pound, pounds]}

kinds:
  camera:
    parameters:
      field_of_view:
        title: horizontal field of view
        help: From zoomed in to zoomed out, focused far.
        type: settings
        unit: °
        plausible: 0.1 to 360°
        example: 8 to 70°
        aliases: [FOV, angle of view]
        neutral: [horizontal]
      zoom_ratio:
        unit: ":1"
        bare: yes
        better: higher
        plausible: 1 to 1000
        example: "10:1"
        aliases: [zoom, optical zoom]
      mass:
        title: mass with the lens
        unit: kg
        better: lower
        plausible: 0.001 to 1000 kg
        example: 7.5 kg
        aliases: [weight]
      power_consumption:
        title: power drawn, without heaters
        unit: W
        better: lower
        plausible: 0.01 to 10000 W
        example: 25 W
        aliases: [power]
