# One antenna port at the base station against eight, under the same clustered fading.
scenario: ../scenarios/small-city.yaml
set:
  duration: 1500ms
  warm_up: 500ms
  mac: {average_window: 100ms}
  fading: {model: clustered, subband_rbs: 5}
  knowledge: {bs: {interference_window: 20ms}}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  arrays.bs_ports: [1, 8]
runs: 8
figures:
  antennas: {gain: geometric_mean_bps}
