kinds:
  system:
    title: television system
    uses: [signal standard, timing, resolution, video noise]
    parameters:
      vertical_resolution:
        unit: TVL
        bare: yes
        better: higher
        pixels: yes
        plausible: 50 to 5000 TVL
        example: 350 TVL
        aliases: [V resolution]
        conditions: [zone/resolution]
        neutral: [vertical, V]
      classified_traffic:
        type: feature
        title: carries classified traffic
        example: no
      installation:
        type: choice
        title: kind of installation
        options: {fixed: [shore, ground], shipboard: [ship], other: [mobile, airborne, spacecraft]}
      emanation_protection:
        type: feature
        title: installed so that emanations do not disclose classified traffic
      nacsim_protection:
        type: feature
        title: equipment tested and modified to NACSIM 5100A and NACSIM 5203
      mil_std_1680_protection:
        type: feature
        title: equipment tested and modified to MIL-STD-1680
      mil_hdbk_419_grounding:
        type: feature
        title: grounding, bonding and shielding to MIL-HDBK-419
      rf_distribution:
        type: feature
        title: distributes modulated RF
        example: no
        help: A modulator among the parts shows it too.
        shown_by: [color/modulator]
        may_be_stated: yes
      rf_carries_clear_classified:
        type: feature
        title: classified traffic on the RF distribution without encryption
        example: no
      control_room:
        type: feature
        title: has a control room or master switching center
      projector:
        type: feature
        title: large-screen projector among the parts
        shown_by: [color/projector-1, color/projector-2]
        may_be_stated: yes
        example: no
      projector_needed:
        type: feature
        title: group or viewing distance too large for a direct-view monitor
      studio_monitor_overscan:
        type: feature
        title: studio monitor set up in normal overscan

      # Only the system's parts can show these.
      waveform_monitor:
        type: feature
        title: waveform monitor among the parts
        shown_by: [monochrome/waveform-monitor]
      vector_monitor:
        type: feature
        title: chrominance vector monitor among the parts
        shown_by: [color/vector-monitor]
      control_room_monitor:
        type: feature
        title: Type I monochrome monitor among the parts
        shown_by: [monochrome/monitor-i]
      studio_monitor:
        type: feature
        title: Type I or III color monitor among the parts
        shown_by: [color/monitor-i, color/monitor-iii]
