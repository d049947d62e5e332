#!/usr/bin/python3
"""Walks the real window through AT-SPI: every control must have a name of its own."""

import subprocess
import time

import pyatspi
from gi.repository import GLib

CONTROLS = {
    pyatspi.ROLE_CHECK_BOX, pyatspi.ROLE_COMBO_BOX, pyatspi.ROLE_ENTRY, pyatspi.ROLE_IMAGE,
    pyatspi.ROLE_PAGE_TAB, pyatspi.ROLE_PROGRESS_BAR, pyatspi.ROLE_PUSH_BUTTON,
    pyatspi.ROLE_SLIDER, pyatspi.ROLE_SPIN_BUTTON, pyatspi.ROLE_TEXT, pyatspi.ROLE_TOGGLE_BUTTON,
}
# GTK's own parts, which the application cannot name or which are not controls.
DECORATION = {"GtkImage"}

# What to do, and the name of something that is then on show.
SCREENS = [
    ("the first screen", [], "Map of 30 points. Iteration"),
    ("editing", [("edit", "")], "Delete the selected point"),
    ("a depot colony", [("set", "<('algorithm', 'acs')>")], "Pick the depot"),
    ("following an ant", [("follow", "")], "Next decision"),
    ("the matrix", [("panel", "<'pheromone'>")], "Matrix of pheromone"),
    ("a race", [("race-self", "")], "End Race"),
    ("a sweep", [("sweep", "<(['beta=1:2:2'], 1, 1)>")], "Results of the sweep"),
    ("a lesson", [("lesson", "<'jumps'>")], "End the lesson"),
    ("exporting", [("export", "")], "Transparent background"),
    ("generating", [("generate", "")], "Shape"),
]


def activate(path, action, parameter):
    subprocess.run(
        ["gdbus", "call", "--session", "--dest", "app.formicary.Formicary",
         "--object-path", "/app/formicary/Formicary" + path,
         "--method", "org.gtk.Actions.Activate", action, f"[{parameter}]", "{}"],
        check=True, stdout=subprocess.DEVNULL)


def walk(node):
    node.clearCache()
    yield node.getRole(), node.name
    for child in node:
        if child is not None:
            yield from walk(child)


def nodes_once_shown(name):
    give_up = time.monotonic() + 120
    while time.monotonic() < give_up:
        try:
            nodes = list(walk(pyatspi.Registry.getDesktop(0)))
        except GLib.Error:  # a widget went away during the walk
            nodes = []
        if any(found.startswith(name) for _, found in nodes):
            return nodes
        time.sleep(0.2)
    raise TimeoutError(f"nothing is named {name!r}")


def is_nameless(role, name):
    """Without a name, GTK reports the widget's type."""
    return (role in CONTROLS and name not in DECORATION
            and (not name or name.startswith(("Gtk", "Adw", "Fmc"))))


def main():
    window = subprocess.Popen(["env", "G_DEBUG=fatal-warnings", "formicary", "--iterations", "3"])
    print(f"1..{len(SCREENS)}")
    try:
        for number, (screen, actions, expected) in enumerate(SCREENS, 1):
            for action, parameter in actions:
                activate("/window/1", action, parameter)
            nameless = [node for node in nodes_once_shown(expected) if is_nameless(*node)]
            for node in nameless:
                print("# nameless:", *node)
            print("not ok" if nameless else "ok", number, screen)
    finally:
        window.terminate()
        window.wait()


main()
