format: 1
seed: 1
run: 1
link:
  model: nr
  outer_loop: true
  numerology: 0
  mcs_table: 1
  target_error_rate: 0.1
  outer_loop_step: 0.5dB
  symbols: 12
  overhead: 12
  extra_margin: 0dB
  mapping: bit-information
radio:
  resource_blocks: 4
  bs_power: 42dBm
  noise_figure: 9dB
  frequency: 2GHz
  si_cancellation: 110dB
  relay_budget: 23dBm
  relay_ability: fd
  relay_when_idle: false
  sic_residual: 0
channel:
  model: umi
  los: random
  shadowing: spatial
fading:
  model: rayleigh
  delay_spread: 114ns
  min_speed: 3km/h
layout:
  sectors: 1
  model: hexagonal
  sites: 7
  site_distance: 200m
  height: 10m
  min_distance: 10m
  wrap_around: true
  min_distance_to_wall: true
antenna:
  gain: 0dB
mobility:
  model: random-waypoint
  speed: 400km/h
  pause: 0s
  update_period: 100ms
ue:
  indoor_share: 0.8
  wall_model: legacy
  car_share: 0
d2d:
  model: tr36843
  los: random
  building_size: 50m
  loss_between_buildings: 40dB
  shadowing: true
handover:
  hysteresis: 0dB
  time_to_trigger: 0s
interference:
  model: approximate
  faded_cells: 3
  faded_relays_above: -10dB
  near_sites: 4
traffic:
  model: full-buffer
users:
  count: 16
  arrivals_per_second: 0
qos:
  guaranteed_rate: 0bit/s
  min_rate: 0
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
  retransmissions: 3
  feedback_delay: 4ms
  combining: chase
mac:
  average_window: 1s
  grants_per_user: 1
scheduler:
  name: /tmp/cnoma-release-2/inputs/Helping.java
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
