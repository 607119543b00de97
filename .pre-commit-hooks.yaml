- id: cctv-comply
  name: cctv-comply
  description: Judge changed datasheets and catalogs against MIL-STD-188-318 and CNS 7653.
  entry: cctv-comply check --skip-unrelated
  language: python
  files: (?i)\.(ya?ml|json|csv|tsv|xlsx)$
  # One call gives one summary, and it uses every core by itself.
  require_serial: true
