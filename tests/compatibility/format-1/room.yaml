# An invented room.
format: 1
title: Briefing room
projector: {light_output: 700 lm, throw: 7.5 ft}
screen: {type: beaded, width: 5 ft, height: 3 ft, tilt: 5 deg, curve: {0 deg: 2.5, 30 deg: 1.1}}
room: {ambient_light: 20 fc, reflectance: 20%}
seats:
  - {name: A1, x: 3 ft, y: -1 ft, z: 20 ft}
  - {name: A2, x: 6 m, y: 0 m, z: 3 m}
