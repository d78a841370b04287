# 3GPP's rural case of TR 37.910, configuration A: 8 x 2 ports at 700 MHz, with full buffers.
# See docs/validation.md.
name: Rural
duration: 700ms
warm_up: 300ms
radio: {frequency: 700MHz, resource_blocks: 52, bs_power: 46dBm, noise_figure: 7dB}
layout: {sites: 19, sectors: 3, site_distance: 1732m, height: 35m, min_distance: 10m}
antenna: {spacing: 0.8, tilt: 10deg}
arrays: {bs_shape: "(8,4,2,1,1;1,4)", ue_shape: "(1,1,2)"}
channel: {model: rma}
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
    users: {count: 285}
    ue: {indoor_share: 1}
    fading: {min_speed: 3km/h}
  cars:
    users: {count: 285}
    ue: {indoor_share: 0, car_share: 1}
    fading: {min_speed: 120km/h}
