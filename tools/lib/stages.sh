# shellcheck shell=bash
# Runs the functions stage_NAME, some of them behind the others on the cores that those leave idle.

waiting=()

# start_behind NAME NICENESS LOG  starts a stage whose output is shown, in one piece, when it has ended.
start_behind() {
  say "Stage $1 starts in the background, and writes to $3"
  # A process group of its own lets one signal reach all that the stage has started.
  set -m
  "stage_$1" </dev/null >"$3" 2>&1 &
  set +m
  waiting+=("$! $1 $3")
  renice -n "$2" -g "$!" >/dev/null 2>&1 || true
  trap stop_behind EXIT
}

stop_behind() {
  local entry
  for entry in ${waiting[@]+"${waiting[@]}"}; do kill -- "-${entry%% *}" 2>/dev/null || true; done
}

# collect ended|all  shows the stages that have ended, or waits for all, and fails with the first that failed.
collect() {
  local index process name log status
  for index in "${!waiting[@]}"; do
    read -r process name log <<<"${waiting[index]}"
    if kill -0 "$process" 2>/dev/null; then
      [ "$1" = all ] || continue
      say "Waiting for stage $name, after $SECONDS s"
    fi
    status=0
    wait "$process" || status=$?
    unset 'waiting[index]'
    say "Stage $name has ended, within $SECONDS s"
    cat "$log"
    [ "$status" -eq 0 ] || fail "stage $name failed with status $status"
  done
}

# run_in_front NAME...  runs stages in turn, and then waits for those behind.
run_in_front() {
  local name
  for name in "$@"; do
    say "Stage $name, after $SECONDS s"
    "stage_$name"
    collect ended
  done
  collect all
}
