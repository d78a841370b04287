# 3GPP's dense urban case of TR 37.910, configuration A: 32 x 4 ports at 4 GHz, with full buffers.
# See docs/validation.md.
name: Dense urban
duration: 700ms
warm_up: 300ms
radio: {frequency: 4GHz, resource_blocks: 52, bs_power: 41dBm, noise_figure: 7dB}
layout: {sites: 19, sectors: 3, site_distance: 200m, height: 25m, min_distance: 10m}
antenna: {spacing: 0.8, tilt: 12deg}
arrays: {bs_shape: "(8,8,2,1,1;2,8)", ue_shape: "(1,2,2)"}
channel: {model: uma}
fading: {model: clustered}
# Data has 111 of an RB's 168 resource elements, which is 66%.
link: {model: nr, mcs_table: 2, symbols: 12, overhead: 33, target_error_rate: 0.1}
harq: {retransmissions: 3, combining: incremental}
knowledge:
  bs: {period: 5ms, delay: 4ms, interference_window: 20ms}
mimo: {precoder: zero-forcing, receiver: mmse}
mac: {average_window: 100ms}
qos: {min_rate: 0}
scheduler: {name: proportional-fair}
# As in 3GPP's drops, users stay in their places, and their speeds set only the Doppler shifts.
groups:
  indoors:
    users: {count: 456}
    ue: {indoor_share: 1, wall_model: legacy}   # the wall of 3GPP's channel model A
    fading: {min_speed: 3km/h}
  cars:
    users: {count: 114}
    ue: {indoor_share: 0, car_share: 1}
    fading: {min_speed: 30km/h}
