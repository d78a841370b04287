# Sites so far apart that noise, and not interference, limits the users indoors.
scenario: ../scenarios/small-city.yaml
schedulers:
  Neither: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  layout.site_distance: [1000m, 1732m]
runs: 6
figures:
  coverage: {gain: fifth_percentile_bps}
