# The downloads of files.yaml, where users without data of their own relay too.
scenario: ../scenarios/small-city.yaml
set:
  duration: 5s
  traffic: {model: ftp3, file_size: 0.1MB}
  radio: {relay_when_idle: true}
schedulers:
  Neither: proportional-fair
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  channel.model: {UMa: uma, UMi: umi}
  layout.site_distance: [500m, 200m]
  radio.bs_power: [46dBm, 41dBm]
  traffic.files_per_second: [0.6, 1.1, 1.6]
together: [channel.model, layout.site_distance, radio.bs_power]
runs: 6
labels:
  upt_mean_bps: Mean UPT
  upt_fifth_percentile_bps: Cell-edge UPT
figures:
  idle-relays: {gain: upt_mean_bps, where: {channel.model: uma}}
  idle-relays-edge: {gain: upt_fifth_percentile_bps, where: {channel.model: uma}}
