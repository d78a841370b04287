# Two overloaded cells in which nearly every kind of state and of trace row comes up.
duration: 1250ms
warm_up: 130ms
report: false
radio: {resource_blocks: 12, bs_power: 33dBm}
channel: {model: rayleigh, sectors: 2, coherence_time: 3ms}
link: {model: nr, outer_loop: true}
harq: {retransmissions: 1}
knowledge: {bs: {period: 2ms, delay: 1ms, error: 1dB}, d2d: {delay: 1ms}}
scheduler: {name: cnoma, mode: hybrid}
groups:
  "=1+1":
    users: {count: 4}
    traffic: {model: poisson, rate: 1Mbps, packet_size: 200B, queue_limit: 3kB}
    qos: {delay_budget: 40ms}
  "a,\"b\"":
    users: {count: 3, arrivals_per_second: 30, mean_stay: 150ms}
    traffic: {model: on-off, rate: 1Mbps, on_time: 40ms, off_time: 20ms}
  bulk:
    users: {count: 3}
    qos: {guaranteed_rate: 400kbps, window: 50ms}
traces:
  interval: 50ms
  relays_every: 4
  delays_every: 3
  packets: true
  grants: true
  sinr: true
  channel: true
  channel_every: 7
