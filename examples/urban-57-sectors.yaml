# A city: 19 sites of three sectors with wrap-around, and 570 moving users under fading. Every cell
# meets the interference of all other base stations and of all their relays.
name: Urban macro, 57 sectors
duration: 10s
radio:
  frequency: 2GHz
  resource_blocks: 50
  bs_power: 46dBm
  relay_budget: 23dBm
  si_cancellation: 110dB
layout: {sites: 19, sectors: 3, site_distance: 500m}
channel: {model: uma}
fading: {model: rayleigh}
interference: {model: approximate}   # weak interferers count with their mean gain
mobility: {model: constant-velocity, update_period: 200ms}   # 1.7 m at 30 km/h
handover: {hysteresis: 3dB}
groups:
  indoors:
    users: {count: 456}
    ue: {indoor_share: 1}
    mobility: {speed: 3km/h}
  streets:
    users: {count: 114}
    ue: {indoor_share: 0}
    mobility: {speed: 30km/h}
qos: {min_rate: 0.5}
knowledge: {margin: 2dB}
scheduler: {name: cnoma, mode: fd}
traces: {interval: 100ms}
