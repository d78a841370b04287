# The downloads of files.yaml in UMa, where users without data of their own relay too.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB}
  radio: {relay_when_idle: true}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  traffic.files_per_second: [0.6, 1.1, 1.6]
runs: 4
labels:
  traffic.files_per_second: Files per second per user (UMa, idle relays)
  upt_mean_bps: Mean UPT
  upt_fifth_percentile_bps: Cell-edge UPT
figures:
  idle-relays: {gain: upt_mean_bps}
  idle-relays-edge: {gain: upt_fifth_percentile_bps}
