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
  resource_blocks: 6
  bs_power: 36dBm
  noise_figure: 9dB
  frequency: 2GHz
  si_cancellation: 110dB
  relay_budget: 23dBm
  relay_ability: fd
  relay_when_idle: true
  sic_residual: 0
channel:
  model: uma
  los: random
  shadowing: spatial
fading:
  model: rayleigh
  delay_spread: 363ns
  min_speed: 60km/h
layout:
  sectors: 3
  azimuth: 30deg
  model: hexagonal
  sites: 1
  site_distance: 500m
  height: 25m
  min_distance: 35m
  wrap_around: false
  min_distance_to_wall: true
antenna:
  elements: 10
  gain: 8dB
  beamwidth: 65deg
  spacing: 0.5
  tilt: 12deg
mobility:
  model: static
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
interference:
  model: approximate
  faded_cells: 3
  faded_relays_above: -10dB
traffic:
  model: ftp3
  queue_limit: 10MB
  file_size: 6kB
  files_per_second: 15
rlc:
  mode: acknowledged
  retransmission_delay: 10ms
users:
  count: 9
  arrivals_per_second: 0
qos:
  guaranteed_rate: 0bit/s
  min_rate: 0
knowledge:
  bs:
    period: 5ms
    delay: 4ms
    error: 0dB
    subband_rbs: 2
    interference_window: 10ms
    cqi_table: 1
  d2d:
    period: 1ms
    delay: 0s
    error: 0dB
  margin: 0dB
harq:
  retransmissions: 1
  feedback_delay: 4ms
  combining: incremental
  processes: 4
mac:
  average_window: 1s
  grants_per_user: 2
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
  delays: true
  delays_every: 10
  packets: false
  grants: true
  grants_every: 7
  sinr: false
  channel: false
