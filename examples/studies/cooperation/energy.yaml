# What the relays spend, and what a lower limit on their power would cost.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf
vary:
  radio.relay_budget: [0dBm, 10dBm, 23dBm]
runs: 4
figures:
  energy: {y: relay_energy_j}
  energy-gain: {gain: geometric_mean_bps}
