# The headers of stock-list.csv.
columns:
  Supplier: vendor
  Article: model
  Tube: picture_diagonal
  TV res.: horizontal_resolution
  Steps: grey_scale
  Geom.: geometric_distortion (%)
  Shelf: ignore
