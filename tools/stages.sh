# shellcheck shell=bash
# Runs the stages of a check side by side, and prints how long each took.

# timed NAME COMMAND...
timed() {
  local TIMEFORMAT="Time of $1: %0R s, with %0U + %0S s of processor time"
  time "${@:2}"
}

started=()

# start NAME COMMAND...
# Runs in the background. What it prints is held back until it ends, so that stages do not mix.
start() {
  local log
  log=$(mktemp)
  (
    trap 'cat "$log"; rm "$log"' EXIT
    # In a shell of its own, so that the trap still has the terminal when the stage fails.
    (timed "$@") >"$log" 2>&1
  ) &
  started+=("$!:$1")
}

# Waits for all that was started, and fails if any of it did.
finish() {
  local stage failed=0
  for stage in "${started[@]}"; do
    wait "${stage%%:*}" || {
      echo "Failed: ${stage#*:}." >&2
      failed=1
    }
  done
  started=()
  return "$failed"
}
