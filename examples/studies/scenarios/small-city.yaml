# The network of docs/study.md: examples/city.yaml with 7 sites in place of 19, and ten users for each sector.
name: The small city
duration: 3s
warm_up: 1s
radio: {frequency: 2GHz, resource_blocks: 50, bs_power: 46dBm, relay_budget: 23dBm, si_cancellation: 110dB}
layout: {sites: 7, sectors: 3, site_distance: 500m}
users: {count: 210}
channel: {model: uma}
fading: {model: rayleigh}
link: {model: nr, mcs_table: 2}
harq: {retransmissions: 3}
knowledge:
  bs: {period: 5ms, delay: 4ms}
  d2d: {period: 20ms, delay: 4ms}
mac: {average_window: 250ms}   # short enough for the averages to settle within the warm-up
qos: {min_rate: 0}
scheduler: {name: cnoma-pf}
