# Every numbered paragraph of sections 4 and 5, and what becomes of it here. The summaries are
# this project's wording, not the standard's. `cctv-comply rules test` compares this with the rules.
format: 1
ledger:
  "4.1":
    title: Introduction
    status: informative
    says: Section 4 holds what applies to every kind of CCTV system. Appendix C teaches the basics.
  "4.2":
    title: Basic television systems
    status: informative
    says: >
      Defines a system as a raster source, a transmission path and a display, with or without audio,
      at baseband or on modulated RF. Its "shall" defines a term, and sets no requirement that a
      product could miss.
  "4.3":
    title: System security standards
    status: checked
    says: >
      A system with classified traffic must not leak it by emanation. Commercial equipment is tested
      and modified to the NACSIM documents in a fixed site and to MIL-STD-1680 on a ship. Grounding,
      bonding and shielding follow MIL-HDBK-419.
    classes: [monochrome/system, color/system]
    checks: [emanation_protection, nacsim_protection, mil_std_1680_protection,
             mil_hdbk_419_grounding]
    declares: [NACSIM 5100A and NACSIM 5203, MIL-STD-1680, MIL-HDBK-419]
  "4.4":
    title: Video and audio recording subsystems
    status: checked
    says: Recorders use only the tape formats that FED-STD-359 lists.
    classes: [general/recorder]
    checks: [fed_std_359_format]
    declares: [FED-STD-359]
  "5.1":
    title: Monochrome systems
    status: checked
    says: >
      Monochrome systems follow RS-170. At baseband, its 4.5 MHz video bandwidth may be widened to
      10 MHz.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv, monochrome/switcher-v, monochrome/monitor-i,
              monochrome/monitor-ii, monochrome/waveform-monitor, monochrome/character-generator,
              monochrome/sync-generator, monochrome/system]
    checks: [signal_standard]
    declares: [EIA RS-170]
    left:
      - Whether to widen the bandwidth is the choice of the application.
  5.1.1:
    title: Synchronization requirements
    status: checked
    says: Sync follows the generator waveform that RS-170 recommends.
    classes: [monochrome/sync-generator, monochrome/system]
    checks: [signal_standard]
    declares: [EIA RS-170]
  5.1.2:
    title: Camera subsystem requirements
    status: checked
    says: >
      A monochrome camera puts out RS-170 video. There are three types: standard, low light, and
      intensified low light.
    classes: [monochrome/camera-i, monochrome/camera-ii, monochrome/camera-iii]
    checks: [signal_standard]
    declares: [EIA RS-170]
  5.1.2.1:
    title: Type I camera requirements
    status: pointer
    says: Names the seven paragraphs that a Type I camera must meet.
    see: [5.1.2.1.1 to 5.1.2.1.7]
  5.1.2.1.1:
    title: Sensitivity
    status: checked
    says: 0.05 fc on the faceplate is enough for 100 IRE of video.
    classes: [monochrome/camera-i]
    checks: [faceplate_sensitivity]
  5.1.2.1.2:
    title: Signal-to-noise ratio
    status: checked
    says: 40 dB or more at gamma 1.0, with the camera set as for its sensitivity.
    classes: [monochrome/camera-i]
    checks: [signal_to_noise]
  5.1.2.1.3:
    title: Resolution
    status: checked
    says: >
      750 lines or more across Zone 1, at that sensitivity, with gain and bandwidth on automatic.
    classes: [monochrome/camera-i]
    checks: [horizontal_resolution]
  5.1.2.1.4:
    title: Grey scale
    status: checked
    says: Ten or more greys from the EIA chart, at that sensitivity and gamma 1.0.
    classes: [monochrome/camera-i]
    checks: [grey_scale]
  5.1.2.1.5:
    title: Bandwidth
    status: checked
    says: The response stays within +0/-0.5 dB up to 10 MHz or beyond.
    classes: [monochrome/camera-i]
    checks: [bandwidth]
  5.1.2.1.6:
    title: Gamma
    status: checked
    says: Gamma can be set to 1.0 and to 0.7.
    classes: [monochrome/camera-i]
    checks: [gamma]
  5.1.2.1.7:
    title: Geometric distortion
    status: checked
    says: Up to 1.5% in Zone 1, and up to 2% in Zones 2 and 3.
    classes: [monochrome/camera-i]
    checks: [geometric_distortion]
  5.1.2.2:
    title: Type II camera requirements
    status: pointer
    says: Names the seven paragraphs that a Type II camera must meet.
    see: [5.1.2.2.1 to 5.1.2.2.7]
  5.1.2.2.1:
    title: Sensitivity
    status: checked
    says: 0.005 fc on the faceplate is enough for 100 IRE of video.
    classes: [monochrome/camera-ii]
    checks: [faceplate_sensitivity]
  5.1.2.2.2:
    title: Signal-to-noise ratio
    status: checked
    says: 40 dB or more at gamma 1.0, with the camera set as for its sensitivity.
    classes: [monochrome/camera-ii]
    checks: [signal_to_noise]
  5.1.2.2.3:
    title: Resolution
    status: checked
    says: >
      700 lines or more across Zone 1, at that sensitivity, with gain and bandwidth on automatic.
    classes: [monochrome/camera-ii]
    checks: [horizontal_resolution]
  5.1.2.2.4:
    title: Grey scale
    status: checked
    says: Ten or more greys from the EIA chart, at that sensitivity and gamma 1.0.
    classes: [monochrome/camera-ii]
    checks: [grey_scale]
  5.1.2.2.5:
    title: Bandwidth
    status: checked
    says: The response stays within +0/-0.5 dB up to 10 MHz or beyond.
    classes: [monochrome/camera-ii]
    checks: [bandwidth]
  5.1.2.2.6:
    title: Gamma
    status: checked
    says: Gamma can be set to 1.0 and to 0.7.
    classes: [monochrome/camera-ii]
    checks: [gamma]
  5.1.2.2.7:
    title: Geometric distortion
    status: checked
    says: Up to 1.5% in Zone 1, and up to 2% in Zones 2 and 3.
    classes: [monochrome/camera-ii]
    checks: [geometric_distortion]
  5.1.2.3:
    title: Type III camera requirements
    status: pointer
    says: Names the seven paragraphs that a Type III camera must meet.
    see: [5.1.2.3.1 to 5.1.2.3.7]
  5.1.2.3.1:
    title: Sensitivity
    status: checked
    says: 0.00008 fc on the faceplate is enough for 100 IRE of video.
    classes: [monochrome/camera-iii]
    checks: [faceplate_sensitivity]
  5.1.2.3.2:
    title: Signal-to-noise ratio
    status: checked
    says: 40 dB or more at gamma 1.0, with the camera set as for its sensitivity.
    classes: [monochrome/camera-iii]
    checks: [signal_to_noise]
  5.1.2.3.3:
    title: Resolution
    status: checked
    says: >
      500 lines or more across Zone 1, at that sensitivity, with gain and bandwidth on automatic.
    classes: [monochrome/camera-iii]
    checks: [horizontal_resolution]
  5.1.2.3.4:
    title: Grey scale
    status: checked
    says: Ten or more greys from the EIA chart, at that sensitivity and gamma 1.0.
    classes: [monochrome/camera-iii]
    checks: [grey_scale]
  5.1.2.3.5:
    title: Bandwidth
    status: checked
    says: The response stays within +0/-0.5 dB up to 8 MHz or beyond.
    classes: [monochrome/camera-iii]
    checks: [bandwidth]
  5.1.2.3.6:
    title: Gamma
    status: checked
    says: Gamma can be set to 1.0 and to 0.7.
    classes: [monochrome/camera-iii]
    checks: [gamma]
  5.1.2.3.7:
    title: Geometric distortion
    status: checked
    says: Up to 1% in Zone 1, and up to 3% in Zones 2 and 3.
    classes: [monochrome/camera-iii]
    checks: [geometric_distortion]
  5.1.3:
    title: Video switching subsystem standards
    status: heading
    says: >
      Sorts switchers into five types: program/effects, distribution with remote control,
      distribution with local control, engineering/bridging, and passive.
  5.1.3.1:
    title: Type I switcher requirements
    status: checked
    says: A Type I switcher meets the basic requirements, and still does with its options fitted.
    classes: [monochrome/switcher-i, monochrome/switcher-iv]
    checks: [options_keep_performance]
    see: [5.1.3.1.1 to 5.1.3.1.1.9]
    left:
      - Which optional features to fit depends on the application.
  5.1.3.1.1:
    title: Basic switcher requirements
    status: checked
    says: >
      Any of several inputs can be sent to either of two or more busses, and the switch happens in
      the next vertical interval.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [inputs, busses, vertical_interval_switching]
  5.1.3.1.1.1:
    title: Inputs
    status: checked
    says: >
      Video, sync and subcarrier inputs bridge a 75 Ω line at 50 kΩ or more, and loop through. Their
      levels are 1.0 V p-p for video, 4.0 V p-p for pulses and 2.0 V p-p for subcarrier.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [loop_through, bridging_impedance, input_level, pulse_input_level,
             subcarrier_input_level]
    left:
      - >
        Whether sync, subcarrier and non-composite inputs are needed depends on the model and its
        options.
      - The bridging impedance is to be resistive. Only its size is judged.
  5.1.3.1.1.2:
    title: Outputs
    status: checked
    says: Each bus has one output or more, with 1.0 V p-p composite video that drives a 75 Ω line.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [outputs_per_bus, composite_output, output_level, output_impedance]
  5.1.3.1.1.3:
    title: Frequency response
    status: checked
    says: Every path holds ±0.5 dB from 30 Hz to 10 MHz.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [frequency_response]
  5.1.3.1.1.4:
    title: Direct current (DC) on output
    status: checked
    says: With no signal in, an open output carries no DC.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [dc_on_output]
  5.1.3.1.1.5:
    title: Differential gain
    status: checked
    says: Under 1% throughout the video passband.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [differential_gain]
  5.1.3.1.1.6:
    title: Low-frequency tilt
    status: checked
    says: Under 1% on a 60 Hz square wave.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [tilt]
  5.1.3.1.1.7:
    title: Overshoot
    status: checked
    says: Under 1% on a square wave that rises in 0.1 µs.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [overshoot]
  5.1.3.1.1.8:
    title: Crosstalk
    status: checked
    says: Below -50 dB between inputs, between outputs, and from an idle input to an output.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [crosstalk]
  5.1.3.1.1.9:
    title: Signal-to-noise ratio
    status: checked
    says: Above 60 dB from 50 Hz to 5 MHz, at either output, with 1.0 V p-p in.
    classes: [monochrome/switcher-i, monochrome/switcher-ii, monochrome/switcher-iii,
              monochrome/switcher-iv]
    checks: [signal_to_noise]
    cited_as: [5.1.3.1.9]
  5.1.3.2:
    title: Type II switcher requirements
    status: pointer
    says: A Type II switcher meets the basic requirements and those on control.
    see: [5.1.3.1.1 to 5.1.3.1.1.9, 5.1.3.2.1 to 5.1.3.2.2.1]
  5.1.3.2.1:
    title: Number of inputs and outputs
    status: application
    says: The application sets the size of the matrix.
    classes: [monochrome/switcher-ii, monochrome/switcher-iii]
  5.1.3.2.2:
    title: Digital control
    status: checked
    says: A digital subsystem can work every crosspoint, and a master terminal can make any route.
    classes: [monochrome/switcher-ii, monochrome/switcher-iii]
    checks: [digital_control, master_control_terminal]
  5.1.3.2.2.1:
    title: Remote control
    status: checked
    says: Remote stations can give orders through the digital control.
    classes: [monochrome/switcher-ii]
    checks: [remote_control]
  5.1.3.3:
    title: Type III switcher requirements
    status: checked
    says: As Type II, but remote control is impossible.
    classes: [monochrome/switcher-iii]
    checks: [remote_control]
    see: [5.1.3.2]
  5.1.3.4:
    title: Type IV switcher requirements
    status: checked
    says: As Type I, but with a single bus that has one or two isolated outputs.
    classes: [monochrome/switcher-iv]
    checks: [busses, outputs_per_bus, isolated_outputs]
    see: [5.1.3.1]
  5.1.3.5:
    title: Type V switcher requirements
    status: checked
    says: >
      Idle inputs are terminated in 75 Ω, and the chosen one reaches the load unterminated. It
      switches at once, without waiting for the vertical interval.
    classes: [monochrome/switcher-v]
    checks: [termination, unterminated_pass_through, immediate_switching]
  5.1.4:
    title: Audio switching subsystem requirements
    status: pointer
    says: >
      Where a television system has sound, these are the least that its audio equipment must meet.
    see: [5.1.4.1 to 5.1.4.3]
    left:
      - Whether the system needs audio at all depends on the application.
  5.1.4.1:
    title: Audio mixers
    status: pointer
    says: Names the eleven paragraphs that a mixer must meet.
    classes: [monochrome/audio-mixer]
    see: [5.1.4.1.1 to 5.1.4.1.11]
    left:
      - The number of inputs follows from the sources that the application has.
  5.1.4.1.1:
    title: Input signal characteristics
    status: checked
    says: >
      An input is a 600 Ω balanced line at a nominal 0 dBm, a low-level microphone, or a
      high-impedance unbalanced line.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [input_form]
    left:
      - >
        The application picks the form. The nominal level of a 600 Ω input is not judged apart from
        it.
  5.1.4.1.2:
    title: Isolation
    status: checked
    says: 0 dBm at 1 kHz on one input shows at no more than -60 dBm on any other.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [input_isolation]
  5.1.4.1.3:
    title: Mixing
    status: checked
    says: >
      Each input has a fader with 40 dB of range or more, and no fader measurably affects another.
    classes: [monochrome/audio-mixer]
    checks: [fader_range, fader_interaction]
  5.1.4.1.4:
    title: Master level
    status: checked
    says: A master control sets the level of the mix, over 40 dB or more.
    classes: [monochrome/audio-mixer]
    checks: [master_control, master_range]
  5.1.4.1.5:
    title: Output level monitoring
    status: checked
    says: A meter shows the output level, over at least -20 to +3 VU.
    classes: [monochrome/audio-mixer]
    checks: [output_meter, meter_range]
  5.1.4.1.6:
    title: Frequency response
    status: checked
    says: +0/-1 dB from 30 Hz to 15 kHz.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [frequency_response]
  5.1.4.1.7:
    title: Distortion
    status: checked
    says: >
      Harmonic distortion is up to 0.5% at 1 kHz and +10 dBm out. Intermodulation is up to 1% for 50
      Hz and 10 kHz mixed 4:1.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [harmonic_distortion, intermodulation_distortion]
  5.1.4.1.8:
    title: Output power
    status: checked
    says: >
      The output can be set anywhere from 0 to +10 dBm, and the meter can be made to read 0 VU
      there.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [output_level_range, meter_calibration]
  5.1.4.1.9:
    title: Output line
    status: checked
    says: The output is 600 Ω balanced, 150 Ω balanced, or high-impedance unbalanced.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [output_form]
    left:
      - The application picks the form.
  5.1.4.1.10:
    title: Monitor output
    status: checked
    says: A speaker or headphone output carries the program, with a level control of its own.
    classes: [monochrome/audio-mixer]
    checks: [monitor_output, monitor_level_control]
  5.1.4.1.11:
    title: Signal-to-noise ratio
    status: checked
    says: >
      Noise is 65 dB or more below 1 kHz at 0 dBm, fed through the weakest input. Mains hum is up to
      -70 dBm, with inputs terminated and controls at full.
    classes: [monochrome/audio-mixer, monochrome/audio-switcher, monochrome/talkback]
    checks: [signal_to_noise, hum]
  5.1.4.2:
    title: Audio distribution switchers
    status: checked
    says: >
      The switcher has two modes: audio that follows the video crosspoint, and audio that is chosen
      apart from it.
    classes: [monochrome/audio-switcher]
    checks: [audio_follow_video, audio_breakaway]
    see: [5.1.4.2.1 to 5.1.4.2.5]
  5.1.4.2.1:
    title: Overall performance
    status: pointer
    says: Seven of the mixer's paragraphs bind the switcher too.
    see: [5.1.4.1.1, 5.1.4.1.2, 5.1.4.1.6, 5.1.4.1.7, 5.1.4.1.8, 5.1.4.1.9, 5.1.4.1.11]
  5.1.4.2.2:
    title: Inputs and outputs
    status: application
    says: The application sets how many there are.
    classes: [monochrome/audio-switcher, monochrome/talkback]
  5.1.4.2.3:
    title: Switching noise
    status: checked
    says: Up to -60 dBm as a crosspoint closes or opens.
    classes: [monochrome/audio-switcher, monochrome/talkback]
    checks: [switching_noise]
  5.1.4.2.4:
    title: Gain uniformity
    status: checked
    says: Every route has unity gain, within ±1 dB.
    classes: [monochrome/audio-switcher, monochrome/talkback]
    checks: [gain_uniformity]
  5.1.4.2.5:
    title: Audio distribution switcher crosstalk
    status: checked
    says: Below -70 dB from an input to any output that has not selected it.
    classes: [monochrome/audio-switcher, monochrome/talkback]
    checks: [crosstalk]
  5.1.4.3:
    title: Audio talkback systems
    status: checked
    says: >
      Any output station can speak back to the source that it is connected to, with the switcher's
      performance.
    classes: [monochrome/talkback]
    checks: [talkback]
    see: [5.1.4.2]
  5.1.5:
    title: Monitors
    status: pointer
    says: A monochrome monitor is of Type I, for the control room, or of Type II, for distribution.
    see: [5.1.5.1 to 5.1.5.1.5, 5.1.5.2 to 5.1.5.2.5]
    left:
      - The application picks the type of each monitor.
  5.1.5.1:
    title: Type I monitors
    status: checked
    says: >
      Their main use should be to watch picture quality and inputs at central control. Color systems
      use them too.
    classes: [monochrome/system]
    objectives: [control_room_monitor]
  5.1.5.1.1:
    title: Picture sizes
    status: checked
    says: The picture measures 4 in or more on the diagonal.
    classes: [monochrome/monitor-i]
    checks: [picture_diagonal]
    left:
      - Mounting in a 19 in rack is called usual, and is not required.
  5.1.5.1.2:
    title: Underscan
    status: checked
    says: The raster can be shrunk until all of every active line shows.
    classes: [monochrome/monitor-i]
    checks: [underscan]
  5.1.5.1.3:
    title: Resolution
    status: checked
    says: 700 lines or more across Zone 1, at 50 fL.
    classes: [monochrome/monitor-i]
    checks: [horizontal_resolution]
  5.1.5.1.4:
    title: Geometry
    status: checked
    says: No point of the raster is out of place by more than 2% of its height.
    classes: [monochrome/monitor-i]
    checks: [geometric_distortion]
  5.1.5.1.5:
    title: Grey scale
    status: checked
    says: Ten or more greys can be told apart.
    classes: [monochrome/monitor-i]
    checks: [grey_scale]
  5.1.5.2:
    title: Type II monitors
    status: pointer
    says: Names the five paragraphs that a distribution monitor must meet.
    see: [5.1.5.2.1 to 5.1.5.2.5]
  5.1.5.2.1:
    title: Picture sizes
    status: application
    says: The application sets the size of the picture.
    classes: [monochrome/monitor-ii]
  5.1.5.2.2:
    title: Underscan
    status: application
    says: The application says whether underscan is needed.
    classes: [monochrome/monitor-ii]
  5.1.5.2.3:
    title: Resolution
    status: checked
    says: 450 lines or more across, at 50 fL.
    classes: [monochrome/monitor-ii]
    checks: [horizontal_resolution]
  5.1.5.2.4:
    title: Geometry
    status: checked
    says: No point of the raster is out of place by more than 2% of its height.
    classes: [monochrome/monitor-ii]
    checks: [geometric_distortion]
  5.1.5.2.5:
    title: Grey scale
    status: checked
    says: Ten or more greys can be told apart.
    classes: [monochrome/monitor-ii]
    checks: [grey_scale]
  5.1.5.3:
    title: Waveform monitors
    status: checked
    says: >
      Every control or master switching center, monochrome or color, has one. It locks to the line
      rate and to the field rate, and can stretch its time scale.
    classes: [monochrome/waveform-monitor, monochrome/system, color/system]
    checks: [waveform_monitor, sweep_rates, time_expansion]
  5.1.6:
    title: Monochrome character generators
    status: pointer
    says: Names the four paragraphs that a monochrome character generator must meet.
    see: [5.1.6.1 to 5.1.6.4]
  5.1.6.1:
    title: Font
    status: checked
    says: Plain block capitals in two sizes or more, made of dots or of line segments.
    classes: [monochrome/character-generator]
    checks: [character_formation, type_sizes, block_letters]
  5.1.6.2:
    title: Mixing or keying
    status: checked
    says: The characters can be mixed or keyed into incoming RS-170 video.
    classes: [monochrome/character-generator]
    checks: [insertion]
  5.1.6.3:
    title: Storage
    status: checked
    says: It holds one page or more.
    classes: [monochrome/character-generator]
    checks: [stored_pages]
  5.1.6.4:
    title: Page content
    status: checked
    says: A page has 10 to 20 lines, each of 16 to 40 characters and spaces.
    classes: [monochrome/character-generator]
    checks: [lines_per_page, characters_per_line]
  5.1.7:
    title: System resolution
    status: checked
    says: >
      From the camera to a Type II monitor, the system resolves 450 lines across and 350 down, by
      the method of RS-170.
    classes: [monochrome/system]
    checks: [horizontal_resolution, vertical_resolution]
  5.1.8:
    title: System signal-to-noise
    status: checked
    says: 42 dB or more after the distribution switcher, with 60 fc on a 60% white surface.
    classes: [monochrome/system]
    checks: [signal_to_noise]
    left:
      - Light of 3150 K is only recommended for the test.
  "5.2":
    title: National Television System Committee (NTSC) color systems
    status: checked
    says: Color systems follow the NTSC method and signal, which Appendix C outlines.
    classes: [general/recorder,
              color/single-tube-camera, color/three-tube-camera-i, color/three-tube-camera-ii,
              color/three-tube-camera-iii, color/switcher-i, color/switcher-ii, color/switcher-iii,
              color/switcher-iv, color/switcher-v, color/modulator, color/monitor-i,
              color/monitor-ii, color/monitor-iii, color/monitor-iv, color/monitor-v,
              color/monitor-vi, color/projector-1, color/projector-2, color/vector-monitor,
              color/character-generator-i, color/character-generator-ii, color/sync-generator,
              color/system]
    checks: [signal_standard]
    declares: [NTSC]
  5.2.1:
    title: Synchronization requirements
    status: checked
    says: >
      Lines run at 15,734.264 ±0.047 Hz, fields at 59.94 Hz and frames at 29.97 Hz. The subcarrier
      is 3.579545 MHz ±10 Hz, drifts by up to 0.1 Hz/s, and is the source of both syncs. The rounded
      figures used elsewhere are shorthand.
    classes: [color/single-tube-camera, color/sync-generator, color/system]
    checks: [line_rate, field_rate, frame_rate, subcarrier_frequency, subcarrier_drift,
             sync_from_subcarrier]
  5.2.2:
    title: Camera subsystem requirements
    status: heading
    says: Divides color cameras into those with one tube and those with three.
  5.2.2.1:
    title: Single tube color cameras
    status: pointer
    says: Names the six paragraphs that a single-tube camera must meet.
    see: [5.2.2.1.1 to 5.2.2.1.6]
  5.2.2.1.1:
    title: Synchronization
    status: checked
    says: It runs on external sync and on its own, and its own holds the NTSC tolerances.
    classes: [color/single-tube-camera]
    checks: [sync]
    see: [5.2.1]
  5.2.2.1.2:
    title: Resolution
    status: checked
    says: 300 lines or more across.
    classes: [color/single-tube-camera]
    checks: [horizontal_resolution]
  5.2.2.1.3:
    title: Sensitivity
    status: checked
    says: 100 fc on the EIA grey scale chart gives 100 IRE at f/4.
    classes: [color/single-tube-camera]
    checks: [scene_sensitivity]
  5.2.2.1.4:
    title: Signal-to-noise
    status: checked
    says: 40 dB or more, with the camera set as for its sensitivity.
    classes: [color/single-tube-camera]
    checks: [signal_to_noise]
  5.2.2.1.5:
    title: Video output
    status: checked
    says: NTSC at 1 V p-p with negative sync, on an unbalanced 75 Ω line.
    classes: [color/single-tube-camera]
    checks: [signal_standard, output_level, sync_polarity, output_impedance, line_balance]
    declares: [NTSC]
  5.2.2.1.6:
    title: White balance
    status: checked
    says: It balances any light from 2850 to 6500 K, on a white object.
    classes: [color/single-tube-camera]
    checks: [white_balance_range, white_balance_on_white]
  5.2.2.2:
    title: Three tube color cameras
    status: heading
    says: >
      Sorts them into three types: broadcast studio, broadcast news-gathering, and miniature
      industrial.
  5.2.2.2.1:
    title: Type I color cameras requirements
    status: checked
    says: It is a studio camera of full broadcast quality, and meets the ten paragraphs below.
    classes: [color/three-tube-camera-i]
    checks: [broadcast_studio_camera]
    see: [5.2.2.2.1.1 to 5.2.2.2.1.10]
  5.2.2.2.1.1:
    title: Resolution
    status: checked
    says: In Zone 1, 400 lines at 100% modulation with aperture correction, and 600 lines at 30%.
    classes: [color/three-tube-camera-i]
    checks: [horizontal_resolution]
  5.2.2.2.1.2:
    title: Registration
    status: checked
    says: The three images agree within 0.08% in Zone 1, 0.16% in Zone 2 and 0.30% in Zone 3.
    classes: [color/three-tube-camera-i]
    checks: [registration]
  5.2.2.2.1.3:
    title: Sensitivity
    status: checked
    says: 125 fc of 3200 K light on a 60% white surface gives 100 IRE at f/2.8.
    classes: [color/three-tube-camera-i]
    checks: [scene_sensitivity]
  5.2.2.2.1.4:
    title: Signal-to-noise ratio
    status: checked
    says: 51 dB or more at that sensitivity, at gamma 1.0 and with no aperture correction.
    classes: [color/three-tube-camera-i]
    checks: [signal_to_noise]
  5.2.2.2.1.5:
    title: Picture geometry
    status: checked
    says: True within 0.5% in Zone 1, 1.0% in Zone 2 and 2% in Zone 3.
    classes: [color/three-tube-camera-i]
    checks: [geometric_distortion]
  5.2.2.2.1.6:
    title: Shading correction
    status: checked
    says: Sawtooth and parabola, each along both axes.
    classes: [color/three-tube-camera-i]
    checks: [shading_correction]
  5.2.2.2.1.7:
    title: Contrast compression
    status: checked
    says: >
      The dark greys can be stretched, smoothly from 1:1 to 4:1 on the darkest step of the EIA
      chart.
    classes: [color/three-tube-camera-i]
    checks: [black_stretch, continuous_black_stretch]
  5.2.2.2.1.8:
    title: Interphone
    status: checked
    says: The operator's headset plugs into the camera head, for two-way sound.
    classes: [color/three-tube-camera-i]
    checks: [interphone]
  5.2.2.2.1.9:
    title: Gamma
    status: checked
    says: Adjustable from 0.5 to 1.
    classes: [color/three-tube-camera-i]
    checks: [gamma]
  5.2.2.2.1.10:
    title: Synchronization
    status: checked
    says: It runs on external sync.
    classes: [color/three-tube-camera-i]
    checks: [sync]
  5.2.2.2.2:
    title: Type II color camera requirements
    status: checked
    says: It is a news-gathering camera of broadcast quality, and meets the eight paragraphs below.
    classes: [color/three-tube-camera-ii]
    checks: [broadcast_eng_camera]
    see: [5.2.2.2.2.1 to 5.2.2.2.2.8]
  5.2.2.2.2.1:
    title: Resolution
    status: checked
    says: In Zone 1, 400 lines at 100% modulation with aperture correction, and 600 lines at 30%.
    classes: [color/three-tube-camera-ii]
    checks: [horizontal_resolution]
  5.2.2.2.2.2:
    title: Registration
    status: checked
    says: The three images agree within 0.5% in Zone 1, 1.0% in Zone 2 and 2% in Zone 3.
    classes: [color/three-tube-camera-ii]
    checks: [registration]
  5.2.2.2.2.3:
    title: Sensitivity
    status: checked
    says: 100 fc of 3200 K light on a 60% white surface gives 100 IRE at f/2.8.
    classes: [color/three-tube-camera-ii]
    checks: [scene_sensitivity]
  5.2.2.2.2.4:
    title: Signal-to-noise ratio
    status: checked
    says: 48 dB or more at that sensitivity, at gamma 1.0 and with no aperture correction.
    classes: [color/three-tube-camera-ii]
    checks: [signal_to_noise]
  5.2.2.2.2.5:
    title: Picture geometry
    status: checked
    says: True within 0.5% in Zone 1, 1.0% in Zone 2 and 2% in Zone 3.
    classes: [color/three-tube-camera-ii]
    checks: [geometric_distortion]
  5.2.2.2.2.6:
    title: Shading correction
    status: checked
    says: Sawtooth along both axes, and parabola along the horizontal.
    classes: [color/three-tube-camera-ii]
    checks: [shading_correction]
  5.2.2.2.2.7:
    title: Gamma
    status: checked
    says: Adjustable from 0.7 to 1.0, in steps of 0.05 or finer.
    classes: [color/three-tube-camera-ii]
    checks: [gamma, gamma_step]
  5.2.2.2.2.8:
    title: Synchronization
    status: checked
    says: It runs on its own sync and on external sync.
    classes: [color/three-tube-camera-ii]
    checks: [sync]
  5.2.2.2.3:
    title: Type III color camera requirements
    status: pointer
    says: >
      Names five paragraphs that make a camera a Type III. The sixth, which it leaves out, binds all
      the same.
    see: [5.2.2.2.3.1 to 5.2.2.2.3.6]
  5.2.2.2.3.1:
    title: Resolution
    status: checked
    says: In Zone 1, 400 lines at 80% modulation, and 500 lines at 40%.
    classes: [color/three-tube-camera-iii]
    checks: [horizontal_resolution]
  5.2.2.2.3.2:
    title: Registration
    status: checked
    says: The three images agree within 0.7% in Zone 1, 1.5% in Zone 2 and 2% in Zone 3.
    classes: [color/three-tube-camera-iii]
    checks: [registration]
  5.2.2.2.3.3:
    title: Sensitivity
    status: checked
    says: 100 fc of 3200 K light on a 60% white surface gives 100 IRE at f/2.8.
    classes: [color/three-tube-camera-iii]
    checks: [scene_sensitivity]
  5.2.2.2.3.4:
    title: Signal-to-noise ratio
    status: checked
    says: 46 dB or more at that sensitivity.
    classes: [color/three-tube-camera-iii]
    checks: [signal_to_noise]
  5.2.2.2.3.5:
    title: Picture geometry
    status: checked
    says: True within 1% in Zone 1, 1.5% in Zone 2 and 2.5% in Zone 3.
    classes: [color/three-tube-camera-iii]
    checks: [geometric_distortion]
  5.2.2.2.3.6:
    title: Synchronization
    status: checked
    says: It runs on its own sync and on external sync.
    classes: [color/three-tube-camera-iii]
    checks: [sync]
  5.2.3:
    title: Video switching subsystem requirements
    status: pointer
    says: >
      Sorts switchers into five types: program/effects, distribution with remote control,
      distribution with local control, engineering/bridging, and passive.
    see: [5.2.3.1 to 5.2.3.5]
  5.2.3.1:
    title: Type I switcher requirements
    status: checked
    says: A Type I switcher meets the basic requirements, and still does with its options fitted.
    classes: [color/switcher-i, color/switcher-iv]
    checks: [options_keep_performance]
    see: [5.2.3.1.1 to 5.2.3.1.1.13]
    left:
      - Which optional features to fit depends on the application.
  5.2.3.1.1:
    title: Basic switching requirements
    status: checked
    says: >
      Any of several inputs can be sent to either of two or more busses, and the switch happens in
      the next vertical interval.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [inputs, busses, vertical_interval_switching]
  5.2.3.1.1.1:
    title: Inputs
    status: checked
    says: >
      Video, sync and subcarrier inputs bridge a 75 Ω line at 50 kΩ or more, and loop through. Their
      levels should be 1.0 V p-p for video, 4.0 V p-p for pulses and 2.0 V p-p for subcarrier.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [loop_through, bridging_impedance]
    objectives: [input_level, pulse_input_level, subcarrier_input_level]
    left:
      - >
        Whether sync, subcarrier and non-composite inputs are needed depends on the model and its
        options.
      - The bridging impedance is to be resistive. Only its size is judged.
  5.2.3.1.1.2:
    title: Outputs
    status: checked
    says: Each bus has one output or more, with 1.0 V p-p composite video that drives a 75 Ω line.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [outputs_per_bus, composite_output, output_level, output_impedance]
  5.2.3.1.1.3:
    title: Frequency response
    status: checked
    says: Every path holds ±0.5 dB from 30 Hz to 10 MHz.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [frequency_response]
  5.2.3.1.1.4:
    title: Differential phase
    status: checked
    says: Up to 5° at 3.58 MHz, for picture levels from 10 to 90%.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [differential_phase]
  5.2.3.1.1.5:
    title: Delay inequality
    status: checked
    says: On every path, luminance and subcarrier arrive less than 10 ns apart.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [delay_inequality]
  5.2.3.1.1.6:
    title: Gain inequality
    status: checked
    says: The gains for luminance and subcarrier differ by less than 0.1 dB.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [gain_inequality]
  5.2.3.1.1.7:
    title: Crosstalk
    status: checked
    says: >
      Below -50 dB at 3.58 MHz between inputs, between outputs, and from an idle input to an output.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [crosstalk]
  5.2.3.1.1.8:
    title: Signal-to-noise ratio
    status: checked
    says: 60 dB or more from 50 Hz to 5 MHz, at either output, with 1.0 V p-p in.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [signal_to_noise]
  5.2.3.1.1.9:
    title: Path length matching
    status: checked
    says: All routes agree in length within 1.0° of phase at 3.58 MHz.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [path_length_matching]
  5.2.3.1.1.10:
    title: DC on output
    status: checked
    says: With no signal in, an open output carries no DC.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [dc_on_output]
  5.2.3.1.1.11:
    title: Differential gain
    status: checked
    says: Under 1% throughout the video passband.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [differential_gain]
  5.2.3.1.1.12:
    title: Low-frequency tilt
    status: checked
    says: Under 1% on a 60 Hz square wave.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [tilt]
  5.2.3.1.1.13:
    title: Overshoot
    status: checked
    says: Under 1% on a square wave that rises in 0.1 µs.
    classes: [color/switcher-i, color/switcher-ii, color/switcher-iii, color/switcher-iv]
    checks: [overshoot]
  5.2.3.2:
    title: Type II switcher requirements
    status: pointer
    says: A Type II switcher meets the basic requirements and those on control.
    see: [5.2.3.1.1 to 5.2.3.1.1.13, 5.2.3.2.1 to 5.2.3.2.2.1]
  5.2.3.2.1:
    title: Number of inputs and outputs
    status: application
    says: The application sets the size of the matrix.
    classes: [color/switcher-ii, color/switcher-iii]
  5.2.3.2.2:
    title: Digital control
    status: checked
    says: A digital subsystem can work every crosspoint, and a master terminal can make any route.
    classes: [color/switcher-ii, color/switcher-iii]
    checks: [digital_control, master_control_terminal]
  5.2.3.2.2.1:
    title: Remote control
    status: checked
    says: Remote stations can give orders through the digital control.
    classes: [color/switcher-ii]
    checks: [remote_control]
  5.2.3.3:
    title: Type III switcher requirements
    status: checked
    says: As Type II, but remote control is impossible.
    classes: [color/switcher-iii]
    checks: [remote_control]
    see: [5.2.3.2]
  5.2.3.4:
    title: Type IV switcher requirements
    status: checked
    says: As Type I, but with a single bus that has one or two isolated outputs.
    classes: [color/switcher-iv]
    checks: [busses, outputs_per_bus, isolated_outputs]
    see: [5.2.3.1]
  5.2.3.5:
    title: Type V switcher requirements
    status: checked
    says: >
      Idle inputs are terminated in 75 Ω, and the chosen one reaches the load unterminated. It
      switches at once, without waiting for the vertical interval.
    classes: [color/switcher-v]
    checks: [termination, unterminated_pass_through, immediate_switching]
  5.2.4:
    title: Audio switching subsystem requirements
    status: pointer
    says: >
      Where a television system has sound, these are the least that its audio equipment must meet.
    see: [5.2.4.1 to 5.2.4.3]
    left:
      - Whether the system needs audio at all depends on the application.
  5.2.4.1:
    title: Audio mixers
    status: application
    says: >
      The number of inputs follows from the sources that the application has. The eleven paragraphs
      below bind every mixer.
    classes: [color/audio-mixer]
  5.2.4.1.1:
    title: Input signal characteristics
    status: checked
    says: >
      An input is a 600 Ω balanced line at a nominal 0 dBm, a low-level microphone, or a
      high-impedance unbalanced line.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [input_form]
    left:
      - >
        The application picks the form. The nominal level of a 600 Ω input is not judged apart from
        it.
  5.2.4.1.2:
    title: Isolation
    status: checked
    says: 0 dBm at 1 kHz on one input shows at no more than -60 dBm on any other.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [input_isolation]
  5.2.4.1.3:
    title: Mixing
    status: checked
    says: >
      Each input has a fader with 40 dB of range or more, and no fader measurably affects another.
    classes: [color/audio-mixer]
    checks: [fader_range, fader_interaction]
  5.2.4.1.4:
    title: Master level
    status: checked
    says: A master control sets the level of the mix, over 40 dB or more.
    classes: [color/audio-mixer]
    checks: [master_control, master_range]
  5.2.4.1.5:
    title: Output level monitoring
    status: checked
    says: A meter shows the output level, over at least -20 to +3 VU.
    classes: [color/audio-mixer]
    checks: [output_meter, meter_range]
  5.2.4.1.6:
    title: Frequency response
    status: checked
    says: +0/-1 dB from 30 Hz to 15 kHz.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [frequency_response]
  5.2.4.1.7:
    title: Distortion
    status: checked
    says: >
      Harmonic distortion is up to 0.5% at 1 kHz and +10 dBm out. Intermodulation is up to 1% for 50
      Hz and 10 kHz mixed 4:1.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [harmonic_distortion, intermodulation_distortion]
  5.2.4.1.8:
    title: Output power
    status: checked
    says: >
      The output can be set anywhere from 0 to +10 dBm, and the meter can be made to read 0 VU
      there.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [output_level_range, meter_calibration]
  5.2.4.1.9:
    title: Output line
    status: checked
    says: The output is 600 Ω balanced, 150 Ω balanced, or high-impedance unbalanced.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [output_form]
    left:
      - The application picks the form.
  5.2.4.1.10:
    title: Monitor output
    status: checked
    says: A speaker or headphone output carries the program, with a level control of its own.
    classes: [color/audio-mixer]
    checks: [monitor_output, monitor_level_control]
  5.2.4.1.11:
    title: Signal-to-noise ratio
    status: checked
    says: >
      Noise is 65 dB or more below 1 kHz at 0 dBm, fed through the weakest input. Mains hum is up to
      -70 dBm, with inputs terminated and controls at full.
    classes: [color/audio-mixer, color/audio-switcher, color/talkback]
    checks: [signal_to_noise, hum]
  5.2.4.2:
    title: Audio distribution switchers
    status: checked
    says: >
      The switcher has two modes: audio that follows the video crosspoint, and audio that is chosen
      apart from it.
    classes: [color/audio-switcher]
    checks: [audio_follow_video, audio_breakaway]
    see: [5.2.4.2.1 to 5.2.4.2.5]
  5.2.4.2.1:
    title: Overall performance
    status: pointer
    says: Seven of the mixer's paragraphs bind the switcher too.
    see: [5.2.4.1.1, 5.2.4.1.2, 5.2.4.1.6, 5.2.4.1.7, 5.2.4.1.8, 5.2.4.1.9, 5.2.4.1.11]
  5.2.4.2.2:
    title: Inputs and outputs
    status: application
    says: The application sets how many there are.
    classes: [color/audio-switcher, color/talkback]
  5.2.4.2.3:
    title: Switching noise
    status: checked
    says: Up to -60 dBm as a crosspoint closes or opens.
    classes: [color/audio-switcher, color/talkback]
    checks: [switching_noise]
  5.2.4.2.4:
    title: Gain uniformity
    status: checked
    says: Every route has unity gain, within ±1 dB.
    classes: [color/audio-switcher, color/talkback]
    checks: [gain_uniformity]
  5.2.4.2.5:
    title: Crosstalk
    status: checked
    says: Below -70 dB from an input to any output that has not selected it.
    classes: [color/audio-switcher, color/talkback]
    checks: [crosstalk]
  5.2.4.3:
    title: Audio talkback systems
    status: checked
    says: >
      Any output station can speak back to the source that it is connected to, with the switcher's
      performance.
    classes: [color/talkback]
    checks: [talkback]
    see: [5.2.4.2]
  5.2.5:
    title: Modulated RF systems
    status: checked
    says: RF distribution carries only traffic that is unclassified or encrypted.
    classes: [color/system]
    checks: [rf_carries_clear_classified]
    left:
      - Using it for recorded entertainment and training is allowed, and up to the application.
  5.2.5.1:
    title: Modulators
    status: checked
    says: >
      A modulator takes NTSC from a 75 Ω line, and sound from a 600 Ω balanced line or on a 4.5 MHz
      subcarrier. Its RF follows FCC Part 73.
    classes: [color/modulator]
    checks: [signal_standard, termination, audio_input, fcc_part_73]
    declares: [NTSC, "FCC Rules, Part 73"]
  5.2.6:
    title: Color monitor subsystem standards
    status: heading
    says: >
      Lists seven types, from the studio monitor to the large-screen projector, and adds the vector
      monitor.
  5.2.6.1:
    title: Type I monitor requirements
    status: checked
    says: >
      The studio monitor stands at central control, as the last check on the outgoing picture. It
      should be set to normal overscan.
    classes: [color/system]
    checks: [studio_monitor]
    objectives: [studio_monitor_overscan]
    see: [5.2.6.1.1 to 5.2.6.1.5]
    left:
      - That operators use it as the last check is a matter of practice, which no datasheet shows.
  5.2.6.1.1:
    title: Brightness
    status: checked
    says: Highlights reach 25 fL or more.
    classes: [color/monitor-i, color/monitor-iii, color/monitor-iv, color/monitor-v,
              color/monitor-vi]
    checks: [brightness]
  5.2.6.1.2:
    title: Resolution
    status: checked
    says: 350 lines or more of luminance in Zone 1, and 280 or more in Zone 2.
    classes: [color/monitor-i, color/monitor-iv, color/monitor-v, color/monitor-vi]
    checks: [horizontal_resolution]
  5.2.6.1.3:
    title: Contrast
    status: checked
    says: 40:1 or more at full brightness.
    classes: [color/monitor-i, color/monitor-iii, color/monitor-iv, color/monitor-v,
              color/monitor-vi]
    checks: [contrast_ratio]
  5.2.6.1.4:
    title: Color rendition
    status: checked
    says: Where possible, its phosphors are those of the Type IV monitors.
    classes: [color/monitor-i, color/monitor-iii]
    objectives: [receiver_phosphors]
    left:
      - The buyer decides whether it was possible, so a miss fails nothing.
  5.2.6.1.5:
    title: Video input
    status: checked
    says: It takes NTSC at 1.0 V p-p, and can terminate it in 75 Ω.
    classes: [color/monitor-i, color/monitor-iii, color/monitor-iv, color/monitor-v]
    checks: [signal_standard, input_level, termination]
    declares: [NTSC]
  5.2.6.2:
    title: Type II (color match) monitor requirements
    status: pointer
    says: Names the four paragraphs that a color match monitor must meet.
    see: [5.2.6.2.1 to 5.2.6.2.4]
  5.2.6.2.1:
    title: Brightness
    status: checked
    says: Highlights reach 20 fL or more, and the control has a detent that is set at the factory.
    classes: [color/monitor-ii]
    checks: [brightness, brightness_detent]
  5.2.6.2.2:
    title: Resolution
    status: checked
    says: 300 lines or more of luminance in Zone 1.
    classes: [color/monitor-ii]
    checks: [horizontal_resolution]
  5.2.6.2.3:
    title: Contrast
    status: checked
    says: 50:1 or more at full brightness, and the control has a detent that is set at the factory.
    classes: [color/monitor-ii]
    checks: [contrast_ratio, contrast_detent]
  5.2.6.2.4:
    title: Color rendition
    status: checked
    says: >
      Saturation and hue controls have factory-set detents, the phosphors bring out small changes of
      hue, and a switch imitates the original NTSC phosphors.
    classes: [color/monitor-ii]
    checks: [color_detents, hue_discrimination_phosphors, ntsc_phosphor_switch]
  5.2.6.3:
    title: Type III monitor requirements
    status: checked
    says: As Type I, but with 500 lines or more in Zone 1, and 80% or more of that figure in Zone 2.
    classes: [color/monitor-iii]
    checks: [horizontal_resolution]
    see: [5.2.6.1]
  5.2.6.4:
    title: Type IV receiver/monitor requirements
    status: checked
    says: >
      One switch makes it a monitor or a receiver. As a monitor it is a Type I with 300 lines or
      more in Zone 1, and with an amplifier and speaker. As a receiver it tunes the twelve VHF
      channels and plays their sound.
    classes: [color/monitor-iv, color/monitor-v, color/monitor-vi]
    checks: [baseband_input, rf_input, mode_switch, horizontal_resolution, speaker, vhf_channels,
             audio_demodulation]
    see: [5.2.6.1]
  5.2.6.5:
    title: Type V modified receiver/monitor requirements
    status: checked
    says: A Type IV whose receiver has been taken out or disabled, and which is otherwise the same.
    classes: [color/monitor-v]
    checks: [rf_input]
    see: [5.2.6.4]
  5.2.6.6:
    title: Type VI receiver requirements
    status: checked
    says: >
      As Type IV, but it takes no baseband video or audio, and tunes UHF channels 14 to 83 beside
      the twelve on VHF.
    classes: [color/monitor-vi]
    checks: [baseband_input, vhf_channels, uhf_channels]
    see: [5.2.6.4]
  5.2.6.7:
    title: Type VII large-screen projector monitor requirements
    status: checked
    says: >
      A projector is used only where the audience or the distance is too great for any direct-view
      monitor. Class 1 is for entertainment and training on a screen of up to 6.5 ft in up to 5 fc
      of light. Class 2 is for larger screens in brighter rooms.
    classes: [color/system]
    checks: [projector_needed]
    left:
      - >
        The purpose, the screen and the room light decide the class. `cctv-comply room` says which
        one a room takes.
  5.2.6.7.1:
    title: Class 1 projector requirements
    status: checked
    says: It serves as a receiver or a receiver/monitor, and meets the four paragraphs below.
    classes: [color/projector-1]
    checks: [rf_input]
    see: [5.2.6.7.1.1 to 5.2.6.7.1.4]
    left:
      - Projector and screen may share a base or stand apart.
  5.2.6.7.1.1:
    title: Brightness
    status: checked
    says: 50 lm or more in all.
    classes: [color/projector-1]
    checks: [light_output]
    cited_as: [5.2.7.7.1.1]
  5.2.6.7.1.2:
    title: Resolution
    status: checked
    says: 300 lines or more of luminance, for projector and screen together.
    classes: [color/projector-1]
    checks: [horizontal_resolution]
    cited_as: [5.2.7.7.1.2]
  5.2.6.7.1.3:
    title: Contrast
    status: checked
    says: >
      In 5 fc of room light that does not fall on the screen, 25:1 or more on the axis, and 10:1 or
      more at 20° from it.
    classes: [color/projector-1]
    checks: [contrast_ratio, off_axis_contrast_ratio]
    cited_as: [5.2.7.7.1.3]
  5.2.6.7.1.4:
    title: Audio output
    status: checked
    says: >
      A built-in amplifier and speaker give 5 W RMS or more at 1 kHz. From 40 Hz to 10 kHz, harmonic
      distortion is under 1%, intermodulation is under 2%, and the response holds ±3 dB.
    classes: [color/projector-1]
    checks: [speaker, audio_power, harmonic_distortion, intermodulation_distortion,
             frequency_response]
    cited_as: [5.2.7.7.1.4]
  5.2.6.7.2:
    title: Class 2 projector requirements
    status: checked
    says: >
      It is a unit of its own, for the user's front or rear screen, and meets the five paragraphs
      below.
    classes: [color/projector-2]
    checks: [stand_alone]
    see: [5.2.6.7.2.1 to 5.2.6.7.2.5]
    left:
      - The screen is outside the standard. Appendix C advises on it.
  5.2.6.7.2.1:
    title: Brightness
    status: checked
    says: 650 lm or more in all.
    classes: [color/projector-2]
    checks: [light_output]
  5.2.6.7.2.2:
    title: Resolution
    status: checked
    says: 450 lines or more of luminance in Zone 1, and 80% or more of that figure in Zone 2.
    classes: [color/projector-2]
    checks: [horizontal_resolution]
  5.2.6.7.2.3:
    title: Contrast
    status: checked
    says: 50:1 or more from peak white to black, for the projector alone.
    classes: [color/projector-2]
    checks: [contrast_ratio]
    left:
      - The contrast that viewers see depends on the room. `cctv-comply room` estimates it.
  5.2.6.7.2.4:
    title: Registration
    status: checked
    says: Red, green and blue agree within 1% everywhere, and should stay so for 24 hours untouched.
    classes: [color/projector-2]
    checks: [registration]
    objectives: [registration_stability]
  5.2.6.7.2.5:
    title: Video input
    status: checked
    says: It takes NTSC at 1.0 V p-p into an unbalanced 75 Ω.
    classes: [color/projector-2]
    checks: [signal_standard, input_level, termination, line_balance]
    declares: [NTSC]
  5.2.6.8:
    title: Chrominance vector monitors
    status: checked
    says: >
      Every color system's control room has one. It plots hue as angle and saturation as radius, on
      a fixed graticule that marks I, Q, the six color bars and burst.
    classes: [color/vector-monitor, color/system]
    checks: [vector_monitor, polar_display, fixed_graticule, graticule_marks]
  5.2.7:
    title: Video character generators
    status: checked
    says: >
      A character generator has at least a keyboard, and the memory and circuits for one page. Type
      I is broadcast color. Type II is industrial, with white characters.
    classes: [color/character-generator-i, color/character-generator-ii]
    checks: [keyboard]
    left:
      - A color system may use a Type II. The "should" of that remark sets no objective.
  5.2.7.1:
    title: Type I character generator performance requirements
    status: pointer
    says: Names the seven paragraphs that a Type I character generator must meet.
    see: [5.2.7.1.1 to 5.2.7.1.7]
  5.2.7.1.1:
    title: Font selection
    status: checked
    says: The keyboard offers two fonts or more, which can share a page.
    classes: [color/character-generator-i]
    checks: [fonts, mixed_fonts]
  5.2.7.1.2:
    title: Type sizes
    status: checked
    says: Each font has two sizes or more, chosen for each character.
    classes: [color/character-generator-i]
    checks: [type_sizes, size_per_character]
  5.2.7.1.3:
    title: Upper case and lower case
    status: checked
    says: Each font has both.
    classes: [color/character-generator-i]
    checks: [upper_and_lower_case]
  5.2.7.1.4:
    title: Colors
    status: checked
    says: Eight colors, chosen for each character.
    classes: [color/character-generator-i]
    checks: [colors, color_per_character]
  5.2.7.1.5:
    title: Bordering
    status: checked
    says: Characters can be edged in black, in white and in grey.
    classes: [color/character-generator-i]
    checks: [borders]
  5.2.7.1.6:
    title: Self-keying
    status: checked
    says: >
      Characters key themselves over any NTSC input, with no measurable change to the input's
      picture level, chrominance or hue.
    classes: [color/character-generator-i]
    checks: [self_keying, keying_changes_level, keying_changes_color]
  5.2.7.1.7:
    title: Character formation
    status: checked
    says: Characters are made only of line segments, each level within ±3 IRE.
    classes: [color/character-generator-i]
    checks: [character_formation, level_variation]
  5.2.7.2:
    title: Type II character generator performance requirements
    status: pointer
    says: Names the four paragraphs that a Type II character generator must meet.
    see: [5.2.7.2.1 to 5.2.7.2.4]
  5.2.7.2.1:
    title: Font
    status: checked
    says: Plain block capitals in two sizes or more, made of dots or of line segments.
    classes: [color/character-generator-ii]
    checks: [character_formation, type_sizes, block_letters]
  5.2.7.2.2:
    title: Mixing and keying
    status: checked
    says: >
      The characters can be mixed or keyed into NTSC or RS-170 video, with no measurable change to
      the input's hue or saturation.
    classes: [color/character-generator-ii]
    checks: [insertion, keying_changes_color]
  5.2.7.2.3:
    title: Storage
    status: checked
    says: It holds one page or more.
    classes: [color/character-generator-ii]
    checks: [stored_pages]
  5.2.7.2.4:
    title: Page content
    status: checked
    says: A page has 10 to 20 lines, each of 16 to 40 characters and spaces.
    classes: [color/character-generator-ii]
    checks: [lines_per_page, characters_per_line]
  5.2.8:
    title: Digital video processing
    status: informative
    says: The standard sets nothing for digital processing. Appendix E gives advice.
