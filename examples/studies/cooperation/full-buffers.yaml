# The four corners in urban macro and urban micro cells, where every user always has data.
scenario: ../scenarios/small-city.yaml
schedulers:
  Neither: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  channel.model: {UMa: uma, UMi: umi}
  layout.site_distance: [500m, 200m]
  radio.bs_power: [46dBm, 41dBm]
together: [channel.model, layout.site_distance, radio.bs_power]
runs: 6
figures:
  full-buffers: {cdf: user_throughput_bps, where: {channel.model: uma}}
