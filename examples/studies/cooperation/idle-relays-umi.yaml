# The cases of idle-relays.yaml in UMi.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB}
  channel: {model: umi}
  layout: {site_distance: 200m}
  radio: {bs_power: 41dBm, relay_when_idle: true}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  traffic.files_per_second: [0.6, 1.1, 1.6]
runs: 4
labels:
  traffic.files_per_second: Files per second per user (UMi, idle relays)
  upt_mean_bps: Mean UPT
  upt_fifth_percentile_bps: Cell-edge UPT
figures:
  idle-relays-umi: {gain: upt_mean_bps}
  idle-relays-umi-edge: {gain: upt_fifth_percentile_bps}
