"""Slow, and so named that discovery passes over it. It needs the archive that ./mvnw package -Parchive builds."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HOME = Path(__file__).resolve().parents[2]


class InstallTest(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def call(self, *command):
        environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
        done = subprocess.run(command, cwd=self.scratch, env=environment, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def install_and_solve(self, source):
        programs = self.scratch / "a venv" / "bin"
        self.call(sys.executable, "-m", "venv", "--system-site-packages", programs.parent)
        self.call(programs / "python", "-m", "pip", "install", "--no-index", "--no-cache-dir", source)
        script = "import gsc_sweep as g; print(g.__file__, g.solve_many(architecture='ring', n=50)['status'][0])"
        self.assertRegex(self.call(programs / "python", "-c", script), "a venv.* converged")
        self.assertIn("gsc-sweep", self.call(programs / "gsc", "--version"))

    def test_from_the_checkout(self):
        self.install_and_solve(HOME / "python")
        (metadata,) = self.scratch.glob("a venv/lib/*/site-packages/gsc_sweep-*.dist-info")
        self.assertIn("Requires-Dist: pandas\n", (metadata / "METADATA").read_text())
        self.assertRegex((metadata / "WHEEL").read_text(), "Tag: py3-none-(manylinux|macosx)")
        self.assertIn("42", self.call(self.scratch / "a venv/bin/gsc", "sql", self.results(), "select 6 * 7"))

    def results(self):
        (self.scratch / "s.yaml").write_text("grid: {architecture: ring, n: 20}")
        self.call(self.scratch / "a venv/bin/gsc", "run", "s.yaml", "--out", "out")
        return "out"

    def test_from_the_archive(self):
        (archive,) = (HOME / "sweep-driver" / "target").glob("gsc-sweep-*.tar.gz")
        self.install_and_solve(archive)

    def test_from_the_source_distribution(self):
        script = "import sys; sys.path.insert(0, sys.argv[1]); import gsc_wheel; print(gsc_wheel.build_sdist('.'))"
        name = self.call(sys.executable, "-c", script, HOME / "python" / "build_backend").strip()
        self.install_and_solve(self.scratch / name)


if __name__ == "__main__":
    unittest.main()
