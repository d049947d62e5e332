#!/usr/bin/python3
"""The real program is killed, signalled, logged out and launched twice, and loses no work."""

import json
import signal
import subprocess
import time
from pathlib import Path

from gi.repository import Gio, GLib

HOME = Path.home()
WORK = HOME / "work.formicary"
RECOVERY = HOME / ".local/state/formicary/recovery"
SESSION = "org.gnome.SessionManager"
CLIENT = "/org/gnome/SessionManager/Client1"
LOGOUT = 1


class SessionManager:
    """As much of GNOME's as an application talks to, on the test's own bus."""

    XML = f"""<node><interface name="{SESSION}">
      <method name="RegisterClient">
        <arg type="s"/><arg type="s"/><arg type="o" direction="out"/>
      </method>
      <method name="Inhibit">
        <arg type="s"/><arg type="u"/><arg type="s"/><arg type="u"/><arg type="u" direction="out"/>
      </method>
      <method name="UnregisterClient"><arg type="o"/></method>
      <method name="Uninhibit"><arg type="u"/></method>
    </interface></node>"""

    def __init__(self):
        self.inhibited = 0
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.bus.register_object("/org/gnome/SessionManager",
                                 Gio.DBusNodeInfo.new_for_xml(self.XML).interfaces[0], self.answer)
        owned = []
        Gio.bus_own_name_on_connection(self.bus, SESSION, 0, lambda *_: owned.append(True), None)
        wait_until(lambda: owned)

    def answer(self, _bus, _sender, _path, _interface, method, arguments, call):
        if method == "RegisterClient":
            call.return_value(GLib.Variant("(o)", (CLIENT,)))
            return
        self.inhibited = arguments[3] if method == "Inhibit" else 0
        call.return_value(GLib.Variant("(u)", (7,)) if method == "Inhibit" else None)

    def stop_client(self):
        self.bus.emit_signal(None, CLIENT, SESSION + ".ClientPrivate", "Stop", None)


def wait_until(condition):
    give_up = time.monotonic() + 60
    while True:
        while GLib.MainContext.default().iteration(False):
            pass
        if result := condition():
            return result
        if time.monotonic() > give_up:
            raise TimeoutError
        time.sleep(0.05)


def status_of(process):
    wait_until(lambda: process.poll() is not None)
    return process.returncode


def act(action, parameter="", path="/window/1"):
    return status_of(subprocess.Popen(
        ["gdbus", "call", "--session", "--dest", "app.formicary.Formicary",
         "--object-path", "/app/formicary/Formicary" + path,
         "--method", "org.gtk.Actions.Activate", action, f"[{parameter}]", "{}"],
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)) == 0


def answer(window, key, has_worked):
    """With no window manager, the dialog is the newest of the process's windows."""
    def press():
        found = subprocess.run(["xdotool", "search", "--onlyvisible", "--pid", str(window.pid)],
                               capture_output=True, text=True, check=False).stdout.split()
        if found:
            subprocess.run(["xdotool", "windowfocus", max(found, key=int), "sleep", "0.2", "key",
                            key, "sleep", "0.2"], stderr=subprocess.DEVNULL, check=False)
    wait_until(lambda: has_worked() or press())


def has_title(pattern):
    return subprocess.run(["xdotool", "search", "--onlyvisible", "--name", pattern],
                          stdout=subprocess.DEVNULL, check=False).returncode == 0


def launch(*arguments, **options):
    process = subprocess.Popen(["env", "G_DEBUG=fatal-warnings", "formicary", *arguments],
                               cwd=HOME, text=True, **options)
    LAUNCHED.append(process)
    return process


def start(*arguments):
    window = launch(*arguments)
    wait_until(lambda: act("pause"))
    return window


def copies():
    return list(RECOVERY.glob("*.formicary"))


def beta_of(path):
    return json.loads(path.read_text())["settings"].get("beta")


def run_of(path):
    return json.loads(path.read_text())["run"]


def open_work(*arguments):
    """The sample's title shows that the experiment has been read."""
    subprocess.run(["formicary-cli", "solve", "--sample", "blobs", "--algorithm", "jump",
                    "--iterations", "9", "-o", WORK], check=True, stdout=subprocess.DEVNULL)
    window = launch(WORK, *arguments)
    wait_until(lambda: has_title(json.loads(WORK.read_text())["points"]["title"]))
    return window


def start_with_unsaved_work():
    window = open_work()
    act("set", "<('beta', '7')>")
    return window


def recover_and_save():
    window = start()
    act("quit", path="")
    assert status_of(window) == 0 and len(copies()) == 1

    window = start()
    answer(window, "alt+r", lambda: has_title("^•"))
    act("save")
    wait_until(lambda: not list(RECOVERY.iterdir()))
    assert beta_of(WORK) == 7 and run_of(WORK)["iterations"] == 9
    act("quit", path="")
    assert status_of(window) == 0


def work_is_offered_after_a_crash(_session):
    window = start_with_unsaved_work()
    wait_until(copies)
    window.kill()
    status_of(window)
    recover_and_save()


def signals_keep_the_work(_session):
    for number in signal.SIGTERM, signal.SIGHUP:
        window = start_with_unsaved_work()
        window.send_signal(number)
        assert status_of(window) == 0
        assert [beta_of(copy) for copy in copies()] == [7]
        window = start()
        answer(window, "alt+d", lambda: not copies())
        window.terminate()
        assert status_of(window) == 0 and not copies()


def discarded_work_is_not_offered(_session):
    window = start_with_unsaved_work()
    wait_until(copies)
    act("quit", path="")
    answer(window, "alt+d", lambda: window.poll() is not None)
    assert status_of(window) == 0 and not list(RECOVERY.iterdir())


def joins_session_manager(process):
    """Today's GTK only speaks to the desktop's portal, for which there is no stand-in here."""
    mapped = Path(f"/proc/{process.pid}/maps").read_text().split()
    gtk = next(word for word in mapped if "libgtk-4.so" in word)
    return b"RegisterClient" in Path(gtk).read_bytes()


def logging_out_asks(session):
    window = start_with_unsaved_work()
    if not joins_session_manager(window):
        return "# SKIP this GTK has no client for a session manager"
    wait_until(lambda: session.inhibited & LOGOUT)
    act("save")
    wait_until(lambda: not session.inhibited)
    act("set", "<('beta', '8')>")
    wait_until(lambda: session.inhibited & LOGOUT)
    session.stop_client()
    assert status_of(window) == 0
    assert [beta_of(copy) for copy in copies()] == [8]


def second_launch_reports_in_its_own_terminal(_session):
    (HOME / "two.csv").write_text("x,y\n0,0\n1,1\n")
    start()
    for arguments, status, message in [
        (["nosuch.csv"], 1, "nosuch.csv"),
        (["two.csv", "-m", "3"], 1, "only 2"),
        (["-m", "300"], 1, "only 30"),
        (["two.csv", "--resume"], 2, "needs an experiment"),
        (["two.csv"], 0, ""),
    ]:
        second = launch(*arguments, stderr=subprocess.PIPE)
        outcome = status_of(second), second.communicate()[1]
        assert outcome[0] == status and message in outcome[1], (arguments, outcome)


def resume_goes_on(_session):
    open_work("--resume", "--iterations", "12", "--beta", "7")
    wait_until(lambda: act("save") and run_of(WORK)["iterations"] == 12)
    marks = run_of(WORK)["history"]["marks"]
    assert [(mark["iteration"], mark["setting"]) for mark in marks] == [(9, "beta")]


LAUNCHED = []
TESTS = [work_is_offered_after_a_crash, signals_keep_the_work, discarded_work_is_not_offered,
         logging_out_asks, second_launch_reports_in_its_own_terminal, resume_goes_on]


def main():
    session = SessionManager()
    print(f"1..{len(TESTS)}")
    for number, test in enumerate(TESTS, 1):
        try:
            remark = test(session) or ""
        finally:
            for process in LAUNCHED:
                process.kill()
                process.wait()
        for path in RECOVERY.glob("*"):
            path.unlink()
        print("ok", number, test.__name__.replace("_", " "), remark, flush=True)


main()
