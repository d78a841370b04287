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
  bs_power: 42dBm
  relay_budget: 30dBm
  relay_ability: fd
  relay_when_idle: false
  sic_residual: 0
channel:
  model: rayleigh
  mean_strong: 10dB
  mean_weak: 0dB
  mean_d2d: 6dB
  mean_si: 0dB
  coherence_time: 12ms
  sectors: 1
  nakagami_m: 2
arrays:
  bs_ports: 2
  ue_ports: 2
traffic:
  model: full-buffer
users:
  count: 5
  arrivals_per_second: 0
qos:
  guaranteed_rate: 0bit/s
  min_rate: 1
knowledge:
  bs:
    period: 5ms
    delay: 4ms
    error: 0dB
    subband_rbs: 1
  d2d:
    period: 20ms
    delay: 4ms
    error: 0dB
  margin: 0dB
harq:
  retransmissions: 0
mac:
  average_window: 1s
  grants_per_user: 1
mimo:
  precoder: zero-forcing
  max_layers: 2
  max_user_layers: 2
  regularization: 1
  receiver: mmse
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
