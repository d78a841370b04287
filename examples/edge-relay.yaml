# Two users on a street at the edge of a cell. The site alone cannot give the far one its minimum
# rate; with the near one as its relay, it can. To see it without the relay:
#   cnoma run examples/edge-relay.yaml --set scheduler.name=noma
name: A relay at the cell edge
duration: 1s
radio: {frequency: 2GHz, resource_blocks: 50, bs_power: 30dBm, relay_budget: 23dBm, si_cancellation: 120dB}
layout: {model: single}
users:
  positions: [[350, 0], [700, 0]]
channel: {model: uma, los: never, shadowing: none}
d2d: {model: tr36843, los: always, shadowing: false}
qos: {min_rate: 1.0}
scheduler: {name: cnoma, mode: fd}
