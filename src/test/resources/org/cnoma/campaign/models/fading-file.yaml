# A fading file of ns-3.
radio: {resource_blocks: 2}
users: {count: 3}
channel:
  model: replay
  fading_file: fading.fad
  fading_file_rbs: 2
  fading_file_samples: 8
  fading_file_step: 5ms
  fading_file_window: 15ms
scheduler: {name: round-robin}
