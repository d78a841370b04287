# Two users from a log of SNRs. Relaying carries the far one through its deep fade; compare with
# --set scheduler.mode=noma.
name: A replayed walk
duration: 10s
channel: {model: replay, file: replay/walk.csv, gaps: interpolate, mean_d2d: 15dB, mean_si: 0dB}
qos: {min_rate: 1.0}
scheduler: {name: cnoma, mode: fd}
