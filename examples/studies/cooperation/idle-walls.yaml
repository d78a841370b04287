# Idle relays without the loss between buildings, at the middle load of files.yaml.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB, files_per_second: 1.1}
  radio: {relay_when_idle: true}
  d2d: {loss_between_buildings: 0dB}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf
vary:
  radio.relay_budget: [0dBm, 23dBm]
runs: 4
figures:
  idle-walls: {gain: upt_mean_bps}
