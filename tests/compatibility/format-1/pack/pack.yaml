# An example of a buyer's own pack. Its limits are invented, and are no agency's requirements.
format: 1
id: spacecraft-cameras
version: 1.0.0
standard: Example spacecraft camera requirements
title: Optics, mass and power of a color camera for a payload bay
