# Units by quantity, with the spellings that vendors use. Case, spaces and punctuation do not
# matter. Where quantities share a symbol, the first one is meant unless `quantity` says otherwise.
units:
  illuminance:
    lx: {pint: lux, spellings: [lux, luxes], prefixes: [k, m, µ]}
    fc:
      pint: foot_candle
      spellings: [foot-candle, foot-candles, ft-c, ft-cd, ft-candle, ft-candles, fcd, lm/ft²]
  luminance:
    fL:
      pint: foot_lambert
      spellings: [ft-L, foot-lambert, foot-lamberts, ft-lambert, ft-lamberts, ft-lb]
    cd/m²: {pint: nit, spellings: [nit, nits, nt, cd/m^2, cd/sqm, cd per m2]}
  luminous flux:
    lm: {spellings: [lumen, lumens, ANSI lumen, ANSI lumens, ANSI lm, ISO lumens], prefixes: [k]}
  frequency:
    Hz:
      spellings: [hertz, cps, lines/s, lines per second, fields/s, fields/sec, field/sec,
                  fields per second, frames/s, frames/sec, frames per second, fps]
      prefixes: [G, M, k, m]
  frequency drift:
    Hz/s: {spellings: [Hz/sec, Hz/second, Hz per second, hertz per second], prefixes: [m]}
  impedance:
    Ω: {spellings: [ohm, ohms, R], prefixes: [M, k]}
  video level:
    V p-p:
      pint: video_volt
      spellings: [V, volt, volts, volt p-p, volts p-p, V pk-pk, V peak-to-peak,
                  volt peak-to-peak, volts peak-to-peak]
      prefixes: [m]
    IRE: {pint: ire, spellings: [IRE unit, IRE units]}
  voltage:
    V: {spellings: [volt, volts, VAC, V rms, volts AC], prefixes: [m, µ]}
    VDC: {equals: 1 V, remark: DC, spellings: [volts DC]}
  direct voltage:
    V: {spellings: [volt, volts, VDC, volts DC], prefixes: [m, µ]}
  decibels:
    dB: {spellings: [decibel, decibels]}
    dBA: {equals: 1 dB, remark: A-weighted}
  audio level:
    dBm: {}
    dBu: {equals: 1 dBm, assumes: "dBu is taken as dBm, which holds for a 600 Ω load"}
    dBV: {equals: 1 dBm, offset: 2.2, assumes: "0 dBV is taken as +2.2 dBm, which holds for a 600 Ω load"}
  volume:
    VU: {spellings: [volume units]}
  percent:
    "%": {spellings: [percent, per cent, pct]}
  picture level:
    IRE: {spellings: [IRE unit, IRE units]}
    "%": {equals: 1 IRE, spellings: [percent]}
  resolution:
    TVL:
      spellings: [TV lines, TV line, lines, line, TVLs, TVL/PH, TV-lines per picture height,
                  lines per picture height, television lines]
  ratio:
    ":1": {spellings: [x]}
  angle:
    °: {pint: degree, spellings: [deg, degree, degrees]}
    rad: {pint: radian, spellings: [radian, radians]}
  color temperature:
    K: {spellings: [kelvin, kelvins, °K, degrees K, degrees Kelvin, deg K]}
  length:
    in: {pint: inch, spellings: [inch, inches, '"', "''"]}
    ft: {pint: foot, spellings: [foot, feet, "'"]}
    m: {pint: meter, spellings: [meter, meters, metre, metres], prefixes: [k, c, m]}
  time:
    s: {pint: second, spellings: [sec, secs, second, seconds], prefixes: [m, µ, n, p]}
    min: {pint: minute, spellings: [mins, minute, minutes]}
    h: {pint: hour, spellings: [hr, hrs, hour, hours]}
    d: {pint: day, spellings: [day, days]}
  power:
    W: {spellings: [watt, watts], prefixes: [k, m]}
  capacitance:
    F: {spellings: [farad, farads], prefixes: [µ, n, p]}
  capacitance per length:
    F/ft: {pint: farad_per_foot, spellings: [F/foot, F per foot], prefixes: [n, p]}
    F/m: {pint: farad_per_meter, spellings: [F/meter, F per meter], prefixes: [n, p]}
