# The paper's cell: no interference, Shannon's rates and perfect knowledge of the channel.
scenario: ../../paper-cell.yaml
set: {duration: 5s, warm_up: 1s, mac: {average_window: 250ms}}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
runs: 6
figures:
  paper-cell: {cdf: user_throughput_bps}
