# Fresh and old reports of the channel. Users move at 3 km/h, and report every 5 ms.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
vary:
  knowledge.bs.delay: [0ms, 40ms]
  knowledge.d2d.delay: [0ms, 40ms]
together: [knowledge.bs.delay, knowledge.d2d.delay]
runs: 4
labels:
  knowledge.bs.delay: Delay of the reports
figures:
  reports: {gain: geometric_mean_bps}
