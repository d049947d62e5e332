# shellcheck shell=bash
# For tests written in shell. `check NAME COMMAND...` reports one case, and `finish` the plan.
cases=0

check() {
    local name=$1
    shift
    cases=$((cases + 1))
    if "$@" >&2; then echo "ok $cases $name"; else echo "not ok $cases $name"; fi
}

finish() {
    echo "1..$cases"
}
