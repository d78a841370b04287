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
  coherence_time: 1ms
  sectors: 1
  nakagami_m: 1
arrays:
  bs_ports: 1
  ue_ports: 1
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
  grants_per_user: 2
scheduler:
  name: /tmp/cnoma-release-2/inputs/Helping.java
duration: 20s
warm_up: 0s
report: true
traces:
  interval: 5s
  compress: false
  throughput: true
  users: true
  cells: true
  qos_violations: true
  qos_violations_every: 1
  relays: true
  relays_every: 10
  grants: false
  sinr: false
  channel: false
# Do not edit. The SHA-256 of the lines above is 214e65944647dec4bd93ba368bc314c8e2113885fcdd9815b47b0fc60d2aa30f
