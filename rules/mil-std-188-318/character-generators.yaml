classes:
  monochrome/character-generator:
    title: Monochrome character generator
    kind: character-generator
    inherits: monochrome/video-equipment
    paragraphs:
      - paragraph: 5.1.6.1
        title: Font
        shall: &simple_font
          - {parameter: character_formation, one_of: [dot matrix, line segments]}
          - {parameter: type_sizes, at_least: 2}
          - {parameter: block_letters, is: yes}
      - paragraph: 5.1.6.2
        title: Mixing or keying
        shall:
          - {parameter: insertion, one_of: [mixing, keying]}
      - paragraph: 5.1.6.3
        title: Storage
        shall:
          - {parameter: stored_pages, at_least: 1}
      - paragraph: 5.1.6.4
        title: Page content
        ruling: &true_range Both are true ranges, so a page of 24 lines of 80 characters fails.
        shall: &page
          - {parameter: lines_per_page, between: 10 to 20}
          - {parameter: characters_per_line, between: 16 to 40}

  color/character-generator:
    abstract: yes
    paragraphs:
      - paragraph: 5.2.7
        title: Video character generators
        shall:
          - {parameter: keyboard, is: yes}

  color/character-generator-i:
    title: Type I broadcast color character generator
    kind: character-generator
    inherits: [color/video-equipment, color/character-generator]
    paragraphs:
      - paragraph: 5.2.7.1.1
        title: Font selection
        shall:
          - {parameter: fonts, at_least: 2}
          - {parameter: mixed_fonts, is: yes}
      - paragraph: 5.2.7.1.2
        title: Type sizes
        shall:
          - {parameter: type_sizes, at_least: 2}
          - {parameter: size_per_character, is: yes}
      - paragraph: 5.2.7.1.3
        title: Upper case and lower case
        shall:
          - {parameter: upper_and_lower_case, is: yes}
      - paragraph: 5.2.7.1.4
        title: Colors
        shall:
          - {parameter: colors, at_least: 8}
          - {parameter: color_per_character, is: yes}
      - paragraph: 5.2.7.1.5
        title: Bordering
        shall:
          - {parameter: borders, includes: [black, white, grey]}
      - paragraph: 5.2.7.1.6
        title: Self-keying
        ruling: &measurable No threshold is given for "no measurable change", so it takes a yes or a no.
        shall:
          - {parameter: self_keying, is: yes}
          - {parameter: keying_changes_level, is: no}
          - {parameter: keying_changes_color, is: no}
      - paragraph: 5.2.7.1.7
        title: Character formation
        shall:
          - {parameter: character_formation, only: line segments}
          - {parameter: level_variation, at_most: 3 IRE}

  color/character-generator-ii:
    title: Type II industrial character generator
    for: character generator with white characters, for a color system
    kind: character-generator
    inherits: color/character-generator
    paragraphs:
      - paragraph: "5.2"
        title: NTSC color systems
        ruling: Type II is a monochrome device, and 5.2.7.2.2 allows either signal, so RS-170 passes too.
        shall:
          - {parameter: signal_standard, one_of: [NTSC, RS-170], if_stated: signal_standard, declares: NTSC}
      - paragraph: 5.2.7.2.1
        title: Font
        shall: *simple_font
      - paragraph: 5.2.7.2.2
        title: Mixing and keying
        ruling: *measurable
        shall:
          - {parameter: insertion, one_of: [mixing, keying]}
          - {parameter: keying_changes_color, is: no}
      - paragraph: 5.2.7.2.3
        title: Storage
        shall:
          - {parameter: stored_pages, at_least: 1}
      - paragraph: 5.2.7.2.4
        title: Page content
        ruling: *true_range
        shall: *page
