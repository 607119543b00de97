kinds:
  sync-generator:
    title: sync generator
    uses: [signal standard, timing, video output]
