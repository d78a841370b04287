# Video and file users in one NR cell, with HARQ and reports that arrive late.
name: Video and files over NR
duration: 10s
warm_up: 1s
radio:
  frequency: 3.5GHz
  tti: 0.5ms
  resource_blocks: 51
  rb_bandwidth: 360kHz
  bs_power: 44dBm
  relay_budget: 23dBm
link: {model: nr, numerology: 1, mcs_table: 2, target_error_rate: 0.1}
harq: {retransmissions: 3}
knowledge:
  bs: {period: 2ms, delay: 2ms, error: 1dB}
  d2d: {period: 10ms, delay: 4ms, error: 1dB}
channel: {model: umi}
layout: {radius: 120m}
fading: {model: rayleigh}
qos: {min_rate: 0.2}
groups:
  video:
    users: {count: 8}
    traffic: {model: video, rate: 3Mbit/s, frames_per_second: 60, jitter: 2ms}
    qos: {delay_budget: 30ms}
  files:
    users: {count: 8}
    traffic: {model: ftp3, file_size: 0.5MB, files_per_second: 0.5}
    qos: {guaranteed_rate: 1Mbit/s, window: 200ms}
    radio: {relay_ability: hd}
scheduler: {name: cnoma-qos, mode: hybrid}
