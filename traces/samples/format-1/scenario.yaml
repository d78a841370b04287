format: 1
name: Sample
groups:
  streams:
    traffic:
      model: poisson
      queue_limit: 10MB
      packet_size: 1500B
      rate: 1Mbps
      drop_late: true
    qos:
      delay_budget: 20ms
      guaranteed_rate: 0bit/s
      min_rate: 1
    users:
      count: 2
      arrivals_per_second: 0
    radio:
      relay_budget: 30dBm
      relay_ability: fd
  downloads:
    traffic:
      model: full-buffer
    users:
      count: 2
      arrivals_per_second: 0
    qos:
      guaranteed_rate: 1Mbps
      window: 100ms
      min_rate: 1
    radio:
      relay_budget: 30dBm
      relay_ability: fd
seed: 1
run: 1
link:
  model: nr
  numerology: 0
  target_error_rate: 0.1
  outer_loop_step: 0.5dB
  mcs_table: 1
  symbols: 12
  overhead: 12
  extra_margin: 0dB
radio:
  resource_blocks: 10
  bs_power: 36dBm
  sic_residual: 0
channel:
  model: rayleigh
  mean_strong: 10dB
  mean_weak: 0dB
  mean_d2d: 6dB
  mean_si: 0dB
  coherence_time: 5ms
  sectors: 1
harq:
  retransmissions: 2
knowledge:
  bs:
    error: 0dB
  d2d:
    error: 0dB
  margin: 0dB
mac:
  average_window: 1s
scheduler:
  name: cnoma
  mode: hybrid
  relay_control: adaptive
  pairing: median
  infeasible: serve-strong
duration: 230ms
warm_up: 20ms
report: false
traces:
  interval: 20ms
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
  packets: true
  packets_every: 1
  grants: true
  grants_every: 10
  sinr: true
  sinr_every: 10
  channel: true
  channel_every: 50
