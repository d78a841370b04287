# A movement file, Rician fading, exact interference and the Shannon model with a gap.
radio: {resource_blocks: 4}
layout: {sites: 1, sectors: 3}
users: {count: 3}
channel: {model: rma}
d2d: {model: v2v-highway}
fading: {model: rician}
interference: {model: exact}
mobility: {model: ns2, file: vehicles.ns_movements, update_period: 10ms}
link: {model: shannon-gap}
scheduler: {name: cnoma-pf}
