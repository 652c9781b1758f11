"""Forks, threads and Ctrl-C. Each case is a program of its own, which must end in time."""

import subprocess
import sys
import textwrap

import pytest


def run(program):
    command = [sys.executable, "-c", "import heapworst\n" + textwrap.dedent(program)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_a_forked_child_works_after_its_parent_has_used_threads():
    printed = run("""
        import multiprocessing

        def work(n):
            return heapworst.bound(n, "two-at-a-time", ties=True).total, heapworst.search(13).total

        first = work(8)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            answers = pool.map_async(work, [8, 7]).get(timeout=60)
            top = pool.apply_async(heapworst.bound, (8, "libuv"), {"ties": True, "phase": "build"})
            top.get(timeout=60)
        print(answers[0] == first, answers[1][1])
    """)
    assert printed == ["True", "66"]


@pytest.mark.parametrize(
    "call",
    [
        "heapworst.bound(500)",
        "heapworst.generate(10**7)",
        "heapworst.census(21)",
        "heapworst.count(range(1000))",
        "heapworst.identify(list.sort)",
        "heapworst.fallback(10**4, sort='rust')",
    ],
)
def test_the_interpreter_ends_while_a_daemon_thread_is_inside_a_call(call):
    run(f"""
        import threading, time

        def work():
            while True:
                {call}

        class Slow:
            # It keeps the interpreter shutting down until the other threads have woken.
            def __del__(self, sleep=time.sleep):
                sleep(0.3)

        slow = Slow()
        for _ in range(2):
            threading.Thread(target=work, daemon=True).start()
        time.sleep(0.3)
    """)


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
@pytest.mark.parametrize(
    "call",
    [
        "heapworst.census(21)",
        "heapworst.claims()",
        "heapworst.verify('2..10000000')",
        "heapworst.verify(10**8)",
        "heapworst.bound(10**7, 'libstdc++')",
        "heapworst.generate(10**7, seed=1)",
        "heapworst.table('2..20000', 'libstdc++')",
        "heapworst.fallback(3 * 10**6, sort='rust')",
        "heapworst.adversary(10**4, sorted)",
    ],
)
def test_no_work_goes_on_after_ctrl_c(call):
    printed = run(f"""
        import os, signal, threading, time

        signal.signal(signal.SIGINT, signal.default_int_handler)
        threads = lambda: len(os.listdir("/proc/self/task"))
        before = threads()
        # This thread can send the signal only if the interpreter is released.
        timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
        timer.start()
        try:
            {call}
        except KeyboardInterrupt:
            timer.join()
            # A thread that has ended stays in the list for a moment.
            time.sleep(0.2)
            print(threads() - before, heapworst.verify(500).total)
    """)
    assert printed == ["0", "7953"]
