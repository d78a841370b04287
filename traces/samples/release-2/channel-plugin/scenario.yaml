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
  model: /tmp/cnoma-release-2/inputs/ReflectingSurface.java
  elements: 16
  element_snr: -20dB
  d2d_snr: 10dB
traffic:
  model: /tmp/cnoma-release-2/inputs/Sawtooth.java
  queue_limit: 10MB
rlc:
  mode: unacknowledged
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
  delays: true
  delays_every: 10
  packets: false
  grants: true
  grants_every: 7
  sinr: false
  channel: false
