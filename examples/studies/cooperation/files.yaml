# The four corners with file downloads. Only users that have data of their own relay.
# Under proportional-fair the three loads use about a quarter, a half and four fifths of the RBs.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  channel.model: {UMa: uma, UMi: umi}
  layout.site_distance: [500m, 200m]
  radio.bs_power: [46dBm, 41dBm]
  traffic.files_per_second: [0.6, 1.1, 1.6]
together: [channel.model, layout.site_distance, radio.bs_power]
runs: 4
labels:
  upt_mean_bps: Mean UPT
  upt_fifth_percentile_bps: Cell-edge UPT
figures:
  files: {gain: upt_mean_bps, where: {channel.model: uma}}
  files-edge: {gain: upt_fifth_percentile_bps, where: {channel.model: uma}}
