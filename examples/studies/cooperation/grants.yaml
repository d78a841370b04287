# Four grants for each user in a TTI, where NR allows one.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  mac.grants_per_user: [1, 4]
runs: 4
figures:
  grants: {gain: geometric_mean_bps}
