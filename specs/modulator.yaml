kinds:
  modulator:
    title: RF modulator
    uses: [signal standard, video input]
    parameters:
      audio_input:
        type: choice
        title: form of the audio input
        open: yes
        example: 600 ohm balanced
        options:
          600 Ω balanced: [600 ohm balanced, 600 ohms balanced, balanced 600 ohm, balanced 600 Ω]
          4.5 MHz subcarrier: [4.5 MHz modulated subcarrier, 4.5 MHz]
        neutral: [line]
      fcc_part_73:
        type: feature
        title: RF output to the transmission standards of FCC Rules, Part 73
