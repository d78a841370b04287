# The highest load of files.yaml in UMa, with a shorter memory in the schedulers. Over 250 ms, a user's
# average rate tells mostly what it was offered. Over 20 ms, it tells how fast the download goes.
scenario: ../scenarios/small-city.yaml
set:
  duration: 4s
  traffic: {model: ftp3, file_size: 0.1MB, files_per_second: 1.6}
  mac: {average_window: 20ms}
schedulers:
  Proportional fair: proportional-fair
  Superposition: noma-pf
  Relaying: relay-pf
  Both: cnoma-pf
runs: 4
figures:
  files-window: {cdf: upt_bps}
