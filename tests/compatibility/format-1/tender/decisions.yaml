# An invented decision on the invented tender beside it.
decisions:
  - line_item: "0003"
    offeror: Example Video
    vendor: Example Video
    model: MM-15
    class: monochrome/monitor-i
    check: 5.1.5.1.1/picture_diagonal
    stated: 15 in
    kind: waiver
    reason: No offer has 17 in, and the desk can move closer
    by: Contracting officer
    date: 2027-01-15
