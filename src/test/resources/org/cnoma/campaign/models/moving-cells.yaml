# Handover, arrivals and every built-in source of packets, under interference and fading.
radio: {resource_blocks: 6}
layout: {sites: 1, sectors: 3, site_distance: 100m, wrap_around: true}
channel: {model: umi}
fading: {model: rayleigh, delay_spread: 300ns}
mobility: {model: random-waypoint, speed: 300km/h, update_period: 7ms}
handover: {hysteresis: 0.5dB, time_to_trigger: 14ms}
link: {model: nr, outer_loop: false}
harq: {retransmissions: 3}
knowledge: {bs: {period: 3ms, delay: 2ms}, d2d: {period: 5ms, error: 1dB}, margin_target: 0.1}
scheduler: {name: cnoma-qos}
groups:
  constant: {users: {count: 2}, traffic: {model: constant}, qos: {guaranteed_rate: 1Mbps, window: 30ms}}
  poisson: {users: {count: 2, arrivals_per_second: 50, mean_stay: 60ms}, traffic: {model: poisson}}
  bursts: {users: {count: 2}, traffic: {model: on-off, on_time: 20ms, off_time: 20ms}}
  files: {users: {count: 2}, traffic: {model: ftp3, file_size: 5kB, files_per_second: 20}}
  video: {users: {count: 2}, traffic: {model: video, jitter: 2ms}, qos: {delay_budget: 20ms}}
  recorded: {users: {count: 2}, traffic: {model: replay, file: packets.csv}}
traces: {interval: 25ms}
