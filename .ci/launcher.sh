#!/usr/bin/env bash
# Checks what only a real process shows: signals, exit codes, the progress bar and completion.
source "$(dirname "$0")/common.sh"
cnoma=$root/cnoma
example=$root/examples/paper-cell.yaml
"$cnoma" --version

step "Exit codes and the JVM's own complaints get through"
expect 2 'did you mean users.count' "$cnoma" run "$example" --set users.cuont=4 --out never
[[ ! -e never ]] || fail "bad input left a folder behind"
[[ $(JAVA_OPTS=-Xnonsense "$cnoma" list 2>&1) == *'Unrecognized option'* ]] ||
  fail "the JVM's message was lost"

step "Signals reach the JVM"
set -m # Each job gets a process group, which the signal goes to as it would from a terminal.
for signal in INT TERM; do
  # Where this script itself runs in the background, it inherits an ignored SIGINT.
  env --default-signal=INT "$cnoma" run "$example" --set duration=1h --out $signal 2> $signal.txt &
  for _ in {1..300}; do
    [[ ! -s $signal/throughput.csv ]] || break
    sleep 0.1
  done
  kill -s $signal -- -$!
  ! wait $! || fail "SIG$signal gave exit code 0"
  grep -q 'cnoma resume' $signal.txt || fail "after SIG$signal, nothing said how to go on"
done

step "Ctrl-C spares a scheduler that is a program"
env --default-signal=INT "$cnoma" run "$example" --set duration=1h --set traces.interval=1ms \
  --set "scheduler={name: $root/examples/schedulers/agent.py}" --out agent 2> agent.txt &
for _ in {1..300}; do
  ! grep -qs '^0' agent/throughput.csv || break
  sleep 0.1
done
kill -s INT -- -$!
wait $! || true
grep -q 'Stopped, with nothing lost' agent.txt || fail "after Ctrl-C: $(cat agent.txt)"
set +m

step "A plug-in can neither print into the results nor exit with success"
cat > Exit.java <<'JAVA'
import org.cnoma.mac.*;
public class Exit implements Scheduler {
  public void schedule(CellState cell, Grants grants) { System.out.println("bye"); System.exit(0); }
}
JAVA
expect 1 'Exit.java:3 called System.exit' "$cnoma" run "$example" --set scheduler.name=Exit.java --out exit
[[ ! -s stdout ]] || fail "the plug-in wrote to standard output"

step "Names outside ASCII work in the C locale"
mkdir Zoë
LC_ALL=C quietly "$cnoma" run "$example" --set duration=5ms --set name=Zoë --out Zoë/run
grep -q Zoë Zoë/run/manifest.json || fail "the name was garbled"

step "A terminal gets a bar, and no noise"
printf -v command '%q ' timeout --foreground 6 "$cnoma" run "$example" --set duration=1d --out bar
TERM=xterm SHELL=$BASH script -qc "$command" /dev/null > terminal.txt < /dev/null
grep -Eq '[0-9]+% \[[=> ]+\]' terminal.txt || fail "no progress bar"
if grep -a -e incubator -e WARN terminal.txt; then
  fail "noise on the terminal"
fi

step "Completion offers commands and options"
"$cnoma" completion > completion.sh
completed() {
  COMP_LINE="cnoma $*" bash -c 'source completion.sh; read -ra COMP_WORDS <<< "$COMP_LINE"
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_cnoma 2> /dev/null; echo "${COMPREPLY[@]}"'
}
[[ $(completed swe) == sweep && $(completed sweep --va) == --vary ]] || fail "completion"
