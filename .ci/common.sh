# Shared by the checks in this folder: a scratch folder, and a few assertions.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

step() { echo "== $*"; }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect CODE PATTERN COMMAND...: the command exits with CODE, names PATTERN on standard error, and
# shows no stack trace.
expect() {
  local wanted=$1 pattern=$2 code=0
  shift 2
  "$@" > "$scratch/stdout" 2> "$scratch/stderr" || code=$?
  if [[ $code != "$wanted" ]] || ! grep -Eq -- "$pattern" "$scratch/stderr" ||
    grep -q $'^\tat ' "$scratch/stderr"; then
    head -n 20 "$scratch/stderr" >&2
    fail "expected exit code $wanted and '$pattern', got $code from: $*"
  fi
}

# quietly COMMAND...: the command succeeds, with nothing but progress on standard error.
quietly() {
  "$@" > "$scratch/stdout" 2> "$scratch/stderr" || fail "$*: $(cat "$scratch/stderr")"
  if grep -v ' left$' "$scratch/stderr" >&2; then
    fail "noise on standard error from: $*"
  fi
}
