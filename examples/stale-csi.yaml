# Walking users whose channel reports are out of date. The optimum sits exactly on the weak user's
# minimum rate, so the least change of the channel breaks it, unless the scheduler keeps a margin:
#
#   cnoma sweep examples/stale-csi.yaml --runs 10 --out traces/stale \
#     --vary knowledge.bs.delay=0ms,1ms,4ms,16ms --vary knowledge.margin=0dB,1dB,3dB
name: Stale channel reports
duration: 2s
radio: {frequency: 3.5GHz, resource_blocks: 50, bs_power: 44dBm, relay_budget: 23dBm}
users: {count: 20}
channel: {model: umi}
layout: {radius: 120m}
fading: {model: rayleigh}
mobility: {model: constant-velocity, speed: 3km/h}
knowledge:
  bs: {delay: 4ms}
  margin: 0dB
qos: {min_rate: 1.0}
scheduler: {name: cnoma, mode: fd}
