# Sites so far apart that noise, and not interference, limits the users indoors.
# The usual tilt of 12 degrees would aim the null of the antenna at the far users.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s, layout: {site_distance: 1732m}, antenna: {tilt: 3deg}}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
runs: 4
figures:
  coverage: {cdf: user_throughput_bps}
