# Better links between users: no loss for the outer walls between two buildings.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s, d2d: {loss_between_buildings: 0dB}}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  radio.relay_budget: [0dBm, 23dBm]
runs: 4
figures:
  walls: {gain: geometric_mean_bps}
