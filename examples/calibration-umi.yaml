# The large-scale calibration of 3GPP TR 38.901, clause 7.8.1, for UMi at 6 GHz. One TTI is enough:
# users.csv gives each user's coupling loss and geometry. See docs/validation.md.
name: UMi calibration
duration: 1ms
radio:
  frequency: 6GHz
  resource_blocks: 100
  rb_bandwidth: 200kHz   # the calibration counts noise over all of its 20 MHz
  bs_power: 44dBm
  noise_figure: 9dB
layout: {sites: 19, sectors: 3, site_distance: 200m, wrap_around: true}
antenna: {elements: 10, spacing: 0.5, tilt: 12deg}
users: {count: 40000}
ue: {indoor_share: 0.8, high_loss_share: 0.5}
# The calibration drops users independently, so that neighbours share no shadowing.
channel: {model: umi, shadowing: per-user}
scheduler: {name: round-robin}
