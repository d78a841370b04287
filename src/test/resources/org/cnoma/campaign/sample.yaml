# The scenario of traces/samples/format-1.
name: Sample
duration: 230ms
warm_up: 20ms
report: false
radio: {resource_blocks: 10, bs_power: 36dBm}
channel: {model: rayleigh, coherence_time: 5ms}
link: {model: nr}
harq: {retransmissions: 2}
scheduler: {name: cnoma, mode: hybrid}
groups:
  streams:
    users: {count: 2}
    traffic: {model: poisson, rate: 1Mbps}
    qos: {delay_budget: 20ms}
  downloads:
    users: {count: 2}
    qos: {guaranteed_rate: 1Mbps}
traces:
  interval: 20ms
  packets: true
  grants: true
  grants_every: 10
  sinr: true
  sinr_every: 10
  channel: true
  channel_every: 50
