# shellcheck shell=bash
# `activate /window/1 NAME [TEXT]` calls a window's action; with '' for a path, the application's.
activate() {
    gdbus call --session --dest app.formicary.Formicary \
        --object-path "/app/formicary/Formicary$1" \
        --method org.gtk.Actions.Activate "$2" "[${3:+<\"$3\">}]" '{}' >/dev/null
}
