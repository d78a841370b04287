# Better links between users: no loss for the outer walls between two buildings.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s, d2d: {loss_between_buildings: 0dB}}
schedulers:
  Neither: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
runs: 4
figures:
  walls: {cdf: user_throughput_bps}
