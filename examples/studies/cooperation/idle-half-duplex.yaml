# Idle relays that work only in half duplex, at the middle load of files.yaml.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB, files_per_second: 1.1}
  radio: {relay_when_idle: true}
schedulers:
  Proportional fair: proportional-fair
  Both: cnoma-pf:mode=hd
vary:
  channel.model: {UMa: uma, UMi: umi}
  layout.site_distance: [500m, 200m]
  radio.bs_power: [46dBm, 41dBm]
together: [channel.model, layout.site_distance, radio.bs_power]
runs: 4
figures:
  idle-half-duplex: {gain: upt_mean_bps, x: channel.model}
