# Half against full duplex, as the relays cancel more of their own signal.
scenario: ../scenarios/small-city.yaml
set: {duration: 2s}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Both, half duplex: cnoma-pf:mode=hd
  Both, full duplex: cnoma-pf:mode=fd
vary:
  radio.si_cancellation: [90dB, 110dB, 130dB]
runs: 4
labels:
  geometric_mean_bps: Geometric mean
  radio.si_cancellation: Self-interference cancellation
figures:
  duplex: {gain: geometric_mean_bps}
