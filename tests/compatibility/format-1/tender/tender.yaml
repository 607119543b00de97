# An invented tender. Its vendors, products and figures are invented too.
title: Gate surveillance system
items:
  - id: "0001"
    title: Gate cameras
    class: monochrome/camera-i
    quantity: 4
    offers:
      - offers/example-video
      - offers/sample-electronics
      - offeror: Example Supply
        files: [offers/example-supply/form.xlsx, offers/example-supply/answers.xlsx]
    tailoring:
      - {paragraph: 5.1.2.1.2, parameter: signal_to_noise, at_least: 36 dB, reason: Daylight only}
      - {paragraph: 5.1.2.1.6, remove: true, reason: Fixed gamma is enough}

  - id: "0002"
    title: Routing switcher with audio
    class: [color/switcher-ii, color/audio-switcher]
    quantity: 1
    offers:
      - offers/example-video
      - offers/sample-electronics
    tailoring:
      - add: SOW-3.1
        class: color/switcher-ii
        parameter: inputs
        at_least: 16
        reason: Room for sixteen cameras

  - id: "0003"
    title: Guardhouse monitors
    class: monochrome/monitor-i
    quantity: 2
    offers:
      - offers/example-video
      - {offeror: Example Supply, files: [offers/example-supply/monitors.csv]}
    tailoring:
      - {check: 5.1.5.1.1/picture_diagonal, at_least: 17 in, reason: Seen from across the room}
