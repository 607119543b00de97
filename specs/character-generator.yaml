kinds:
  character-generator:
    title: character generator
    uses: [signal standard, video output]
    parameters:
      fonts: &count
        title: number of fonts
        better: higher
        plausible: 0 to 100000000
        example: 2
        neutral: [font, fonts, size, sizes, colors, colours, page, pages, lines, rows, characters,
                  columns, per font, per page, per line]
      type_sizes: {<<: *count, title: number of type sizes, aliases: [character sizes]}
      colors: {<<: *count, title: number of character colors, example: 8}
      stored_pages: {<<: *count, title: pages stored, example: 1, aliases: [page memory]}
      lines_per_page: {<<: *count, title: lines per page, plausible: 1 to 1000, example: 16}
      characters_per_line: {<<: *count, title: characters per line, plausible: 1 to 1000, example: 32}
      level_variation:
        title: variation of the video level along a segment
        unit: IRE
        sign: magnitude
        plausible: 0 to 100 IRE
        example: ±2 IRE
      character_formation:
        type: choice
        example: line segments
        options:
          dot matrix: [dots]
          line segments: [variable-length line segments, segments]
      block_letters:
        type: feature
        title: simple upper-case block letters
      insertion:
        type: choice
        title: way of adding characters to the input video
        example: keying
        options: {mixing: [mix, mixed], keying: [key, keyed, self-keying]}
      keyboard:
        type: feature
        title: alphanumeric keyboard, with memory and video circuits for a page
      mixed_fonts:
        type: feature
        title: fonts mixed within a page
      size_per_character:
        type: feature
        title: type size selectable for each character
      upper_and_lower_case:
        type: feature
        title: upper and lower case in each font
      color_per_character:
        type: feature
        title: color selectable for each character
      borders:
        type: choice
        title: character borders
        example: black, white, grey
        options: {black: [], white: [], grey: [gray], colored: [color, colour, coloured]}
      self_keying:
        type: feature
        title: self-keying over any NTSC input
      keying_changes_color:
        type: feature
        title: measurable change in the input's hue or chrominance when characters are added
        example: no
      keying_changes_level:
        type: feature
        title: measurable change in the input's average picture level when characters are added
        example: no
