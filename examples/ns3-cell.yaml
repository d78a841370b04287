# The cell of ns-3's LTE module that "./bench schedulers" times: one 46 dBm site, 100 static users
# in a disc of 500 m, 100 RBs, full buffers and proportional fairness. The rest follows ns-3's
# defaults: free-space loss at 2120 MHz without fading, a noise figure of 9 dB, MCS tables up to
# 64QAM, and HARQ.
name: The ns-3 LTE cell
duration: 10s
radio: {frequency: 2120MHz, resource_blocks: 100, bs_power: 46dBm, noise_figure: 9dB}
layout: {model: single, radius: 500m, min_distance: 0m, height: 25m}
users: {count: 100}
channel: {model: free-space}
link: {model: nr}
harq: {retransmissions: 3}
qos: {min_rate: 0}
scheduler: {name: proportional-fair}
