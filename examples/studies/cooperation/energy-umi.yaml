# The cases of energy.yaml in UMi, where relays at full power harm the users of other cells.
scenario: ../scenarios/small-city.yaml
set:
  duration: 2s
  channel: {model: umi}
  layout: {site_distance: 200m}
  radio: {bs_power: 41dBm}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf
vary:
  radio.relay_budget: [0dBm, 10dBm, 23dBm]
runs: 4
figures:
  energy-umi: {gain: fifth_percentile_bps}
