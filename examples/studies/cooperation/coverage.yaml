# Sites so far apart that noise, and not interference, limits the users indoors.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s, layout: {site_distance: 1732m}}
schedulers:
  Neither: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
runs: 4
figures:
  coverage: {cdf: user_throughput_bps}
