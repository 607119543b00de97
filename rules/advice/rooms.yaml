# The guidance of MIL-STD-188-318 on projection rooms: Appendix C, section 30, and 5.2.6.7.
# It neither passes nor fails a paragraph.
source: MIL-STD-188-318, Appendix C
aspect_ratio: 4:3
width: {paragraph: 30.1.1, distance_over_width: 10}
contrast: {paragraph: 30.1.1.3, worst_seat: 10, best_seat: 20}
room_reflectance: 20%  # the safer end of the 5 to 20% in 30.1.1.2

projector_classes:
  paragraph: 5.2.6.7
  diagonal: 6.5 ft  # the paragraph's "screen size" is read as the diagonal
  ambient_light: 5 fc
  small: {title: Class 1, name: color/projector-1}  # at or under both
  large: {title: Class 2, name: color/projector-2}  # over both, and taken for a room that fits neither

# The appendix's gain figures are missing from the copy, so these are the points that its text gives.
# `by` is the angle that the gain depends on. `scales` allows any rated gain with the same shape.
screens:
  matte:
    projection: front
    by: viewing angle
    curve: {0°: 1, 90°: 1}
    scales: yes
  lenticular:
    projection: front
    by: viewing angle
    curve: {0°: 2, 20°: 1.9, 40°: 1.1}
  beaded:
    projection: front
    by: viewing angle
  diffusion:
    projection: rear
    by: bend angle
    curve: {0°: 1.3, 1.6°: 1.29, 11°: 1.1, 36°: 0.43, 58.4°: 0.17}
    reflectance: 20%  # as in 30.1.2.1.1
  lenslet:
    projection: rear
    by: angle across
    curve: {0°: 4, 45°: 4, 60°: 0}
    scales: yes
    up_and_down: 20°  # the text gives no point beyond it, only that the cutoff is sharp
    reflectance: 10%  # as in 30.1.2.2.1
