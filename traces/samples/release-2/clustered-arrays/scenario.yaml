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
  relay_when_idle: false
  sic_residual: 0
channel:
  model: uma
  los: random
  shadowing: spatial
fading:
  model: clustered
  delay_spread: 363ns
  min_speed: 3km/h
  subband_rbs: 4
  redraw_distance: 5m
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
mobility:
  model: random-waypoint
  speed: 120km/h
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
arrays:
  bs_ports: 4
  bs_column_spacing: 0.5
  bs_element: sector
  bs_slant: 45deg
  bs_downtilt: 0deg
  ue_ports: 2
  ue_slant: 0deg
  ue_downtilt: 0deg
antenna:
  elements: 10
  tilt: 12deg
  spacing: 0.5
  gain: 8dB
  beamwidth: 65deg
handover:
  hysteresis: 3dB
  time_to_trigger: 0s
interference:
  model: approximate
  faded_cells: 3
  faded_relays_above: -10dB
traffic:
  model: full-buffer
users:
  count: 8
  arrivals_per_second: 0
qos:
  guaranteed_rate: 0bit/s
  min_rate: 0.2
knowledge:
  bs:
    period: 5ms
    delay: 4ms
    error: 1dB
    subband_rbs: 1
  d2d:
    period: 1ms
    delay: 0s
    error: 0dB
  margin: 0dB
harq:
  retransmissions: 3
  feedback_delay: 4ms
  combining: chase
mac:
  average_window: 1s
  grants_per_user: 1
mimo:
  precoder: zero-forcing
  max_layers: 4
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
