import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import gsc_sweep as gsc
from gsc_sweep._engine import engine

ENDLESS = {"architecture": "open", "n": 3000, "u0": 3, "method": "mc"}
PACKAGE = {"PYTHONPATH": str(Path(gsc.__file__).parents[1])}


def size_of_ring(n):
    return gsc.solve(architecture="ring", n=n)["rg2"]


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


class LifetimeTest(unittest.TestCase):
    def test_one_jvm_serves_all_threads(self):
        alone = [size_of_ring(n) for n in range(10, 90)]
        pid = engine().pid
        with ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(size_of_ring, range(10, 90))), alone)
        self.assertEqual(engine().pid, pid)

    def test_forked_workers_have_their_own(self):
        alone = [size_of_ring(n) for n in (10, 20, 30)]
        with multiprocessing.get_context("fork").Pool(2) as workers:
            self.assertEqual(workers.map(size_of_ring, (10, 20, 30)), alone)
        self.assertEqual(size_of_ring(10), alone[0])

    def test_a_death_is_explained_and_survived(self):
        pid = engine().pid
        threading.Timer(0.3, os.kill, (pid, signal.SIGKILL)).start()
        with self.assertRaisesRegex(gsc.EngineError, "killed by signal 9"):
            gsc.solve(**ENDLESS)
        self.assertGreater(size_of_ring(10), 0)
        self.assertNotEqual(engine().pid, pid)

    def test_ctrl_c_frees_every_core(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        pid = engine().pid
        threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
        with self.assertRaises(KeyboardInterrupt):
            gsc.solve_many([ENDLESS] * 1000)
        # This would wait behind any point that was left running.
        self.assertGreater(size_of_ring(10), 0)
        self.assertEqual(engine().pid, pid)

    def test_the_jvm_ends_when_python_is_killed(self):
        script = f"import gsc_sweep as g; print(g._engine.engine().pid, flush=True); g.solve(**{ENDLESS})"
        with subprocess.Popen(
            [sys.executable, "-c", script], stdout=subprocess.PIPE, env=os.environ | PACKAGE
        ) as python:
            pid = int(python.stdout.readline())
            self.assertTrue(is_running(pid))
            python.kill()
        deadline = time.monotonic() + 60
        while is_running(pid) and time.monotonic() < deadline:
            time.sleep(0.1)
        self.assertFalse(is_running(pid))

    def test_missing_java_is_named(self):
        script = "import gsc_sweep as g; g.solve(architecture='ring', n=5)"
        environment = os.environ | PACKAGE | {"JAVA_HOME": "/no/such/java"}
        done = subprocess.run([sys.executable, "-S", "-c", script], capture_output=True, text=True, env=environment)
        self.assertRegex(done.stderr, "EngineError: .*install Java 17")
