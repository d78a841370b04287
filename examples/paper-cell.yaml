# The cell of the paper's figure 4, at 42 dBm: ten full-duplex pairs under Rayleigh fading.
duration: 10s
seed: 1
run: 1
radio: {tti: 1ms, resource_blocks: 50, rb_bandwidth: 180kHz, bs_power: 42dBm, relay_budget: 30dBm}
users: {count: 20}
channel: {model: rayleigh, mean_strong: 10dB, mean_weak: 0dB, mean_d2d: 6dB, mean_si: 0dB}
qos: {min_rate: 1.0}   # bit/s/Hz on a user's own RBs
scheduler: {name: cnoma, mode: fd, relay_control: adaptive, pairing: median}
traces: {interval: 100ms}
