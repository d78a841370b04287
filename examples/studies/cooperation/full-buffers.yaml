# The four corners in urban macro and urban micro cells, where every user always has data.
scenario: ../scenarios/small-city.yaml
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  channel.model: {UMa: uma, UMi: umi}
  layout.site_distance: [500m, 200m]
  radio.bs_power: [46dBm, 41dBm]
together: [channel.model, layout.site_distance, radio.bs_power]
runs: 6
labels:
  channel.model: Full buffers
  geometric_mean_bps: Geometric mean
figures:
  full-buffers: {gain: geometric_mean_bps, x: channel.model}
