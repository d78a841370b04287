#!/usr/bin/env bash
# Input past the limits of docs/input.md is refused within 20 s and a heap of 128 MB.
source "$(dirname "$0")/common.sh"
example=$root/examples/paper-cell.yaml
"$root/cnoma" --version

refused() {
  local pattern=$1
  shift
  JAVA_OPTS=-Xmx128m expect 2 "$pattern" timeout 20 "$root/cnoma" "$@"
  [[ ! -e out ]] || fail "bad input left a folder behind: $*"
}

# repeat COUNT TEXT, on one line
repeat() { awk -v count="$1" -v text="$2" 'BEGIN { while (count--) printf "%s", text }'; }

step "Scenario files"
{
  echo 'a0: &a0 [x, x, x, x, x, x, x, x, x, x]'
  for level in {1..12}; do echo "a$level: &a$level [$(repeat 10 "*a$((level - 1)), ")]"; done
} > bomb.yaml
refused 'limit of 500000 values' run bomb.yaml --out out
{ echo -n 'a: '; repeat 1000000 '['; } > deep.yaml
refused 'limit of 20 levels' run deep.yaml --out out
{ echo -n 'a: ['; repeat 1400000 '1,'; } > wide.yaml
refused 'limit of 500000 values' run wide.yaml --out out
repeat 500000 '# a comment\n' > long.yaml
refused 'limit of 3000000 characters' run long.yaml --out out
for section in {1..200}; do echo "s$section:"; seq -f '  k%.0f: 1' 1000; done > unknown.yaml
refused 'more faults' run unknown.yaml --out out
for count in 1500 200000; do
  { echo 'groups:'; seq -f '  g%.0f:' $count; } > groups.yaml
  refused limit run groups.yaml --out out
done

step "Values"
refused 'users.count' run "$example" --set users.count=1000000000 --out out
refused 'users in a cell' run "$example" --set users.count=100000 --out out
refused 'users at once' run "$example" --set users.arrivals_per_second=1e6 --out out
for value in NaN .nan -1 .inf -Infinity 1e999; do
  refused "qos.min_rate: found '$value'" run "$example" --set "qos.min_rate=$value" --out out
  refused "duration: found '${value}s'" run "$example" --set "duration=${value}s" --out out
done

step "Sweeps"
thousand=$(seq -s , 1000)
refused limit sweep "$example" --vary "seed=$thousand" --vary "users.count=$thousand" \
  --vary "radio.resource_blocks=$thousand" --runs 1 --out out
refused 'runs|limit' sweep "$example" --vary seed=1,2 --runs 1000000000 --out out

step "Tables and JSON lines"
repeat 4000000 0123456789 | gzip > line.gz
refused limit solve pairs line.gz
refused limit solve cells line.gz
{ echo -n '{"id": '; repeat 1000000 '['; } > deep.jsonl
refused deep.jsonl:1 solve cells deep.jsonl
