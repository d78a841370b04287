format: 1
seed: 1
run: 1
link:
  model: shannon
  outer_loop: false
radio:
  tti: 1ms
  rb_bandwidth: 180kHz
  resource_blocks: 6
  bs_power: 20dBm
  noise_figure: 9dB
  frequency: 2GHz
  si_cancellation: 110dB
  relay_budget: 23dBm
  relay_ability: fd
  relay_when_idle: false
  sic_residual: 0
channel:
  model: free-space
path_loss:
  model: /tmp/cnoma-release-2/inputs/AerialBaseStation.java
  a: 9.61
  b: 0.16
  los_excess: 1dB
  nlos_excess: 20dB
fading:
  model: none
layout:
  sectors: 1
  model: single
  height: 200m
  radius: 500m
  min_distance: 10m
antenna:
  gain: 0dB
mobility:
  model: static
  update_period: 100ms
d2d:
  model: tr36843
  los: random
  shadowing: true
traffic:
  model: full-buffer
users:
  count: 4
  arrivals_per_second: 0
qos:
  guaranteed_rate: 0bit/s
  min_rate: 1
knowledge:
  bs:
    period: 1ms
    delay: 0s
    error: 0dB
    subband_rbs: 1
  d2d:
    period: 1ms
    delay: 0s
    error: 0dB
  margin: 0dB
harq:
  retransmissions: 0
mac:
  average_window: 1s
  grants_per_user: 1
scheduler:
  name: /tmp/cnoma-release-2/inputs/Rotation.java
duration: 200ms
warm_up: 20ms
report: true
traces:
  interval: 50ms
  compress: false
  throughput: true
  users: true
  cells: true
  qos_violations: true
  qos_violations_every: 1
  relays: true
  relays_every: 10
  grants: true
  grants_every: 7
  sinr: false
  channel: false
