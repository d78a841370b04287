# A higher station is further away, but has a line of sight more often. To find the best height:
#   cnoma sweep examples/channels/aerial.yaml --vary layout.height=50m,200m,500m,1km,2km
name: An aerial base station over a city
duration: 1s
users: {count: 20}
radio: {bs_power: 20dBm, relay_budget: 23dBm}
channel: {model: free-space}
layout: {radius: 500m, height: 200m}
path_loss: {model: AerialBaseStation.java}
d2d: {model: tr36843}
