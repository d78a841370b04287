#!/usr/bin/env bash
# Runs what the study still lacks, and copies the figures and the numbers of docs/study.md here.
# Start it at the top of a checkout. Its argument is the folder of the results.
set -euo pipefail
results=${1:-traces/cooperation}
./cnoma study examples/studies/cooperation --out "$results"

metrics='throughput_bps|geometric_mean_bps|fifth_percentile_bps|upt_mean_bps|upt_fifth_percentile_bps'
metrics+='|resource_utilization|alone_share|relay_energy_j|bs_energy_j'
for study in "$results"/*/; do
  grep -E ",(metric|$metrics)," "$study/comparison.csv" > "docs/study/$(basename "$study").csv"
done
for figure in $(grep -oE 'study/[a-z-]+\.svg' docs/study.md); do
  cp "$results"/*/figures/"${figure#study/}" docs/study/
done
