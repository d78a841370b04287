# Idle relays under one antenna port and under eight, at the middle load of files.yaml.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB, files_per_second: 1.1}
  radio: {relay_when_idle: true}
  fading: {model: clustered, subband_rbs: 5}
  knowledge: {bs: {interference_window: 20ms}}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf
vary:
  arrays.bs_ports: [1, 8]
runs: 4
figures:
  idle-antennas: {gain: upt_mean_bps}
