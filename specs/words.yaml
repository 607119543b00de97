# Words that may stand in any value and change nothing.
neutral: [nominal, nom, normal, standard, guaranteed, measured, rated, with, and, or, of, for, in,
          from, into, the, a, only, BNC, composite, composite video, composite signal, CVBS, VBS,
          balanced, unbalanced, fully loaded]

# Other spellings inside a key or a class name.
spellings: {colour: color, gray: grey, buses: busses, centre: center}
