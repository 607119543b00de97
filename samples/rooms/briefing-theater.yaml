# The small briefing theater of MIL-STD-188-318, Appendix C, 30.1.1.3. The appendix gives the
# equipment, the light, a farthest viewer at 50 ft and a widest viewing angle of 40°.
# The seats are invented to match.
title: Briefing theater
projector: {light_output: 700 lm}
screen: {type: lenticular, width: 5 ft, gain: 2}
room: {ambient_light: 20 fc, reflectance: 20%}
seats:
  - {name: A1, x: -6.95 ft, y: 0 ft, z: 11.5 ft}
  - {name: A2, x: 0 ft, y: 0 ft, z: 11.5 ft}
  - {name: A3, x: 6.95 ft, y: 0 ft, z: 11.5 ft}
  - {name: B1, x: -12 ft, y: 0 ft, z: 20 ft}
  - {name: B2, x: -6 ft, y: 0 ft, z: 20 ft}
  - {name: B3, x: 0 ft, y: 0 ft, z: 20 ft}
  - {name: B4, x: 6 ft, y: 0 ft, z: 20 ft}
  - {name: B5, x: 12 ft, y: 0 ft, z: 20 ft}
  - {name: C1, x: -12 ft, y: 0 ft, z: 30 ft}
  - {name: C2, x: -6 ft, y: 0 ft, z: 30 ft}
  - {name: C3, x: 0 ft, y: 0 ft, z: 30 ft}
  - {name: C4, x: 6 ft, y: 0 ft, z: 30 ft}
  - {name: C5, x: 12 ft, y: 0 ft, z: 30 ft}
  - {name: D1, x: -12 ft, y: 0 ft, z: 40 ft}
  - {name: D2, x: -6 ft, y: 0 ft, z: 40 ft}
  - {name: D3, x: 0 ft, y: 0 ft, z: 40 ft}
  - {name: D4, x: 6 ft, y: 0 ft, z: 40 ft}
  - {name: D5, x: 12 ft, y: 0 ft, z: 40 ft}
  - {name: E1, x: 0 ft, y: 0 ft, z: 50 ft}
