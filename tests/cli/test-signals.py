#!/usr/bin/python3
"""A signal ends the command line in every phase, and leaves no file half written.

Each case waits until the program is in its phase. Unsignalled, none would end within the limit.

Usage: test-signals.py FORMICARY_CLI
"""
import json
import os
import signal
import subprocess
import sys
import tempfile
import time
import traceback
from contextlib import chdir, contextmanager
from pathlib import Path

LIMIT = 120  # seconds; it only keeps a failure from hanging
SIGNALS = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
ENDLESS = "--algorithm jump --iterations 2000000000"


def wait_until(condition):
    give_up = time.monotonic() + LIMIT
    while not condition():
        assert time.monotonic() < give_up, "waited in vain"
        time.sleep(0.02)


def set_up_as_background_job():
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


@contextmanager
def started(arguments, **options):
    options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, **options}
    with subprocess.Popen([program, *arguments.split()], stderr=subprocess.PIPE, text=True,
                          preexec_fn=set_up_as_background_job, **options) as child:
        try:
            wait_until(lambda: is_listening(child))
            yield child
        finally:
            child.kill()


def is_listening(child):
    assert child.poll() is None, child.stderr.read()
    return any(thread.read_text() == "interrupt\n"
               for thread in Path(f"/proc/{child.pid}/task").glob("*/comm"))


def work_a_while(child):
    def ticks():
        assert child.poll() is None, child.args
        return int(Path(f"/proc/{child.pid}/stat").read_text().split()[13])
    until = ticks() + 40
    wait_until(lambda: ticks() > until)


def stop(child, number=signal.SIGTERM):
    """Its pipes are not touched before it has ended, so that they stay blocked."""
    child.send_signal(number)
    return child.wait(LIMIT)


def files():
    return sorted(os.listdir())


def generate(path, count):
    with open(path, "w") as points:
        subprocess.run([program, "generate", "uniform", "-n", str(count)], stdout=points,
                       check=True)


def test_waiting_for_input():
    generate("a.csv", 9)
    os.mkfifo("pipe.csv")
    for line in ["solve -", "info -", "check - a.tour", "check a.csv -", "explain pipe.csv",
                 "sweep -", "tune a.csv - --vary beta=1:2", "solve a.csv --compare -",
                 "solve a.csv --from pipe.csv"]:
        for number in SIGNALS:
            with started(line) as child:
                assert stop(child, number) == -number, line


def test_filling_in_distances():
    roads = (f"P{a},P{b},{1 + a * b % 97}\n" for a in range(5000) for b in {a // 2, a // 3, a - 1}
             if 0 <= b < a)
    Path("roads.csv").write_text("from,to,km\n" + "".join(roads))
    with started("info roads.csv --json") as child:
        work_a_while(child)
        assert stop(child) == -signal.SIGTERM


def test_searches_report_their_best():
    generate("a.csv", 200)
    for line, member in [(f"solve {ENDLESS}", "tours"),
                         ("solve a.csv --time 9999", "tours"),
                         ("solve a.csv --algorithm exact --time 9999", "tours"),
                         (f"sweep {ENDLESS} --vary beta=1:2:2", "cells"),
                         ("tune --algorithm jump --vary beta=1:2 --iterations 99999", "verdict")]:
        with started(line + " --json -o a.json", stdout=subprocess.DEVNULL) as child:
            work_a_while(child)
            assert stop(child, signal.SIGINT) == 0, line
        assert json.loads(Path("a.json").read_text())[member], line
        os.remove("a.json")


def test_explain_follows_an_ant():
    with started(f"explain {ENDLESS} --sample normal15") as child:
        work_a_while(child)
        assert stop(child) == 0
        assert "Ant 1 of the jump colony" in child.stdout.read()


def test_iteration_that_cannot_be_cancelled():
    generate("a.csv", 2000)
    with started("explain a.csv --ants 10000 --polish full --iterations 9 --threads 1") as child:
        work_a_while(child)
        assert stop(child) == -signal.SIGTERM


def test_nobody_reads_the_result():
    generate("a.csv", 30000)
    for line in ["generate uniform -n 30000", "info a.csv --json",
                 "solve a.csv --iterations 1 --polish none --ants 1 --json -o a.tour"]:
        with started(line) as child:
            child.stdout.read(1)
            assert stop(child) == -signal.SIGTERM, line
    assert "EOF" in Path("a.tour").read_text()


def test_nobody_opens_the_output():
    os.mkfifo("pipe.csv")
    with started("solve --iterations 2 -o pipe.csv -o a.tour") as child:
        wait_until(Path("a.tour").exists)
        assert stop(child, signal.SIGHUP) == -signal.SIGHUP
        assert "did not stop in time" in child.stderr.read()
    assert files() == ["a.tour", "pipe.csv"]


def check_cancelled(child, name):
    assert stop(child) == 1
    assert f"{name} was not written" in child.stderr.read()
    assert "3 tours" in child.stdout.read()


def test_long_animation():
    Path("a.gif").write_text("old")
    film = "--algorithm territory --duration 600 --fps 50 --size 4000x4000 -o a.gif -o a.tour"
    with started(f"solve {film} --iterations 300") as child:
        wait_until(Path("a.tour").exists)
        work_a_while(child)
        check_cancelled(child, "a.gif")
    with started(f"solve {film} --time 9999") as child:
        work_a_while(child)
        check_cancelled(child, "a.gif")
    assert files() == ["a.gif", "a.tour"]
    assert Path("a.gif").read_text() == "old"


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def test_ffmpeg_that_hangs():
    for hangs_at in ["-encoders", "faststart"]:
        Path("ffmpeg").write_text(f'#!/bin/sh\ncase "$*" in *{hangs_at}*)\n'
                                  "sleep 999 & echo $! >new; mv new pid; wait; esac")
        Path("ffmpeg").chmod(0o755)
        with started("solve --iterations 2 -o a.mp4",
                     env={**os.environ, "PATH": f"{os.getcwd()}:{os.environ['PATH']}"}) as child:
            wait_until(Path("pid").exists)
            check_cancelled(child, "a.mp4")
        wait_until(lambda: not is_running(Path("pid").read_text().strip()))
        os.remove("pid")
        assert files() == ["ffmpeg"]


program = Path(sys.argv[1]).resolve()
tests = [value for name, value in globals().items() if name.startswith("test_")]
print(f"1..{len(tests)}")
for count, test in enumerate(tests, 1):
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        try:
            test()
            print(f"ok {count} {test.__name__}", flush=True)
        except (AssertionError, subprocess.TimeoutExpired):
            traceback.print_exc()
            print(f"not ok {count} {test.__name__}", flush=True)
