# The full calibration of 3GPP TR 38.901, clause 7.8.2, for UMa at 6 GHz in configuration 1. One TTI
# is enough: users.csv gives each user's coupling loss, SIR and spreads. See docs/validation.md.
name: UMa full calibration
duration: 1ms
radio:
  frequency: 6GHz
  resource_blocks: 100
  rb_bandwidth: 200kHz   # the calibration counts noise over all of its 20 MHz
  bs_power: 49dBm
layout: {sites: 19, sectors: 3, site_distance: 500m, wrap_around: true, min_distance_to_wall: false}
antenna: {spacing: 0.5, tilt: 12deg}
arrays:
  bs_shape: "(4,4,2,1,2;1,1)"   # four ports, each the 16 elements of one panel and slant
  bs_panel_column_spacing: 2.5
  ue_shape: "(1,1,2)"
  ue_downtilt: 90deg
users: {count: 10000}
ue: {indoor_share: 0.8, high_loss_share: 0.5}
# The calibration drops users independently, so that neighbours share no shadowing.
channel: {model: uma, shadowing: per-user}
fading: {model: clustered}
# The SIR is that of mean gains, so the other cells need no matrices.
interference: {faded_cells: 0}
scheduler: {name: round-robin}
