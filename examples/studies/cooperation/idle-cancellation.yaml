# Idle relays that cancel less or more of their own signal, at the middle load of files.yaml.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB, files_per_second: 1.1}
  radio: {relay_when_idle: true}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf
vary:
  radio.si_cancellation: [90dB, 130dB]
runs: 4
figures:
  idle-cancellation: {gain: upt_mean_bps}
