# An invented command center: a tilted rear screen above the floor, and a mezzanine at the back.
title: Command center
projector: {datasheet: ../projectors/hitachi-cp-x201.yaml, throw: 12 ft}
screen: {type: diffusion, width: 8 ft, height: 6 ft, tilt: 10 deg, gain: 1.3, reflectance: 20%}
room: {ambient_light: 25 fc, reflectance: 20%}
seats:
  - {name: A1, x: -9 ft, y: -5 ft, z: 16 ft}
  - {name: A2, x: -4.5 ft, y: -5 ft, z: 16 ft}
  - {name: A3, x: 0 ft, y: -5 ft, z: 16 ft}
  - {name: A4, x: 4.5 ft, y: -5 ft, z: 16 ft}
  - {name: A5, x: 9 ft, y: -5 ft, z: 16 ft}
  - {name: B1, x: -9 ft, y: -5 ft, z: 22 ft}
  - {name: B2, x: -4.5 ft, y: -5 ft, z: 22 ft}
  - {name: B3, x: 0 ft, y: -5 ft, z: 22 ft}
  - {name: B4, x: 4.5 ft, y: -5 ft, z: 22 ft}
  - {name: B5, x: 9 ft, y: -5 ft, z: 22 ft}
  - {name: C1, x: -9 ft, y: -5 ft, z: 28 ft}
  - {name: C2, x: -4.5 ft, y: -5 ft, z: 28 ft}
  - {name: C3, x: 0 ft, y: -5 ft, z: 28 ft}
  - {name: C4, x: 4.5 ft, y: -5 ft, z: 28 ft}
  - {name: C5, x: 9 ft, y: -5 ft, z: 28 ft}
  - {name: M1, x: -6.75 ft, y: 3 ft, z: 36 ft}
  - {name: M2, x: -2.25 ft, y: 3 ft, z: 36 ft}
  - {name: M3, x: 2.25 ft, y: 3 ft, z: 36 ft}
  - {name: M4, x: 6.75 ft, y: 3 ft, z: 36 ft}
