# Straight movement indoors, with random pairing.
radio: {resource_blocks: 3}
users: {count: 9}
channel: {model: inh}
mobility: {model: constant-velocity, speed: 20km/h, update_period: 20ms}
scheduler: {name: cnoma, pairing: random, mode: hd}
