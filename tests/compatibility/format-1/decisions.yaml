# Invented decisions on datasheet.yaml.
format: 1
decisions:
  - {vendor: Example Video, model: MC-500, paragraph: 5.1.2.1.2, parameter: signal_to_noise,
     stated: 38 dB, kind: waiver, reason: Indoor use only, by: Contracting officer,
     date: 2027-01-15, expires: 2027-06-30}
  - {vendor: Example Video, model: MC-500, class: monochrome/camera-i, check: 5.1.2.1.5/bandwidth,
     stated: 12 MHz (-3 dB), kind: accept, reason: Seen on the bench}
  - {vendor: Example Video, model: HM-12, paragraph: "3.2", kind: reject, reason: No answer came}
