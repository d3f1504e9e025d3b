import contextlib
import io
import json
import os
import subprocess
import tempfile
import unittest
import warnings
from pathlib import Path

import gsc_sweep as gsc
import numpy as np
import pandas as pd

HOME = Path(__file__).resolve().parents[2]
HISTATIN = "DSHAKRHHGYKRKFHEKHHSHRGY"
THEORY = {"model": "calvados2", "method": "screened"}


class Seq:
    """Like Biopython's, it is no text, and iterates over its letters."""

    def __init__(self, letters):
        self.letters = letters

    def __iter__(self):
        return iter(self.letters)

    def __str__(self):
        return self.letters


class SeqRecord:
    def __init__(self, name, letters):
        self.id, self.seq = name, Seq(letters)

    def __iter__(self):
        return iter(self.seq)


def command(*arguments):
    environment = {**os.environ, "GSC_NO_PREPARE": "1"}
    return subprocess.run([HOME / "bin" / "gsc", *arguments], capture_output=True, text=True, env=environment)


class SolveTest(unittest.TestCase):
    def test_a_row_is_the_commands(self):
        row = gsc.solve(**THEORY, sequence=HISTATIN, ionic_strength=np.float32(0.05), ph=None)
        printed = command(
            "solve",
            "model=calvados2",
            "method=screened",
            f"sequence={HISTATIN}",
            "ionic_strength=0.05",
            "--format=json",
        )
        self.assertEqual(row | {"seconds": 0}, json.loads(printed.stdout) | {"seconds": 0})

    def test_a_refusal_is_the_commands(self):
        with self.assertRaises(gsc.BadInputError) as raised:
            gsc.solve(architecture="ring", n=10, stifness=1)
        self.assertIn(str(raised.exception), command("solve", "architecture=ring", "n=10", "stifness=1").stderr)

    def test_each_failure_has_its_type(self):
        with self.assertRaisesRegex(gsc.BadInputError, "`X`"):
            gsc.solve(model="calvados2", sequence="GSXG")
        with self.assertRaisesRegex(gsc.BadInputError, "make 2 points"):
            gsc.solve(architecture="ring", n=[10, 20])
        with self.assertRaisesRegex(gsc.SolveError, "timed out"):
            gsc.solve(architecture="open", n=3000, u0=3, method="mc", point_timeout=0.05)

    def test_notices_and_warnings_are_pythons(self):
        with self.assertWarnsRegex(gsc.Notice, "arms take the nearest length"):
            gsc.solve(architecture="star", f=3, n=31)
        with self.assertWarnsRegex(gsc.ResultWarning, "untitrated") as caught:
            gsc.solve(**THEORY, sequence="GEEEDG", ph=2)
        self.assertEqual(caught.filename, __file__)

    def test_text_stays_text(self):
        name = '{"a\\b": [é😀\'$(x), *y'
        self.assertEqual(gsc.solve(model="calvados2", sequence="GSGS", sequence_name=name)["sequence_name"], name)

    def test_paths_follow_the_working_directory(self):
        gsc.solve(architecture="ring", n=5)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(HOME / "conf")
        row = gsc.solve(model="calvados3", structure_file=Path("two-helices.pdb"), domains=[(4, 28)], accuracy=0.2)
        self.assertEqual((row["domains"], row["solved_by"]), ("4-28", "mc"))

    def test_tables_are_frames_and_arrays(self):
        row = gsc.solve(
            sequence="H60P60",
            architecture="open",
            monomers={"H": {}, "P": {"stickiness": 0}},
            outputs=["distances", "conformations"],
            frames=3,
        )
        squares = gsc.distance_map(row["distances"])
        self.assertAlmostEqual(squares.mean() / 2, row["rg2"])
        self.assertAlmostEqual(squares[-1, 0], row["re2"])
        frames = gsc.conformation_array(row["conformations"])
        self.assertEqual(frames.shape, (3, 120, 3))
        self.assertEqual(frames[2, 7, 1], row["conformations"].query("frame == 2 and k == 7").y.item())


class SolveManyTest(unittest.TestCase):
    def test_rows_keep_their_order_and_a_failure_is_one(self):
        sequences = ["GS" * 60, "GSXG", HISTATIN, "Q9NR21", float("nan"), "GS"]
        with self.assertWarnsRegex(gsc.ResultWarning, "3 of 6 points failed"):
            rows = gsc.solve_many(sequences, **THEORY)
        self.assertEqual(list(rows.status == "converged"), [True, False, True, False, False, True])
        self.assertIn("accession", rows.message[3])
        self.assertEqual(rows.rg[2], gsc.solve(**THEORY, sequence=HISTATIN)["rg"])

    def test_a_frame_keeps_its_index_and_wins_over_the_common(self):
        given = pd.DataFrame({"n": [10, 20], "u0": [1, None], "x-note": ["a", "b"]}, index=["first", "second"])
        rows = gsc.solve_many(given, architecture="ring", u0=2, outputs="profile")
        self.assertEqual(rows.u0.to_dict(), {"first": 1, "second": 2})
        self.assertEqual([len(table) for table in rows.profile], [10, 20])

    def test_a_dict_names_its_sequences(self):
        self.assertEqual(list(gsc.solve_many({"a": "GSG", "b": "KEK"}, model="calvados2").sequence_name), ["a", "b"])
        self.assertIn("rg", gsc.solve_many([], model="calvados2").columns)

    def test_a_missing_sequence_is_never_a_peptide(self):
        for missing in (float("nan"), np.float32("nan"), None, pd.NA, np.array(["GS", np.nan])[1]):
            pair = [HISTATIN, missing]
            records = [{"sequence": sequence} for sequence in pair]
            for points in (pair, dict(zip("ab", pair, strict=True)), records, pd.DataFrame(records), pd.Series(pair)):
                with self.subTest(missing=missing, points=type(points)), self.assertWarns(gsc.ResultWarning):
                    rows = gsc.solve_many(points, **THEORY)
                    self.assertEqual(list(rows.status), ["converged", "failed"])
            with self.assertRaises(gsc.BadInputError):
                gsc.solve(model="calvados2", sequence=missing)
        for parameter in ("partner", "ionic_strength"):
            with self.assertRaises(gsc.BadInputError):
                gsc.solve(model="calvados2", method="mc", sequence=HISTATIN, **{parameter: float("nan")})

    def test_a_float32_is_the_number_that_was_written(self):
        given = pd.DataFrame({"u0": [0.1, 2.15, 1234.567]})
        narrow = given.astype("float32")
        for points in (narrow, given.astype("Float32"), narrow.to_dict("records")):
            self.assertEqual(list(gsc.solve_many(points, architecture="ring", n=5).u0), [0.1, 2.15, 1234.567])
        exact = [1 / 3, 2**-10, 0.1 + 1e-9]
        self.assertEqual(list(gsc.solve_many([{"u0": u0} for u0 in exact], architecture="ring", n=5).u0), exact)

    def test_biopythons_records_are_named_sequences(self):
        records = [SeqRecord("a", HISTATIN), SeqRecord("b", "GSKEQ" * 5)]
        for points in (iter(records), {record.id: record for record in records}):
            rows = gsc.solve_many(points, **THEORY)
            self.assertEqual(rows[["sequence_name", "n"]].to_numpy().tolist(), [["a", 24], ["b", 25]])
        for one in (records[0], records[0].seq):
            self.assertEqual(gsc.solve(sequence=one, **THEORY)["sequence"], HISTATIN)
            with self.assertRaisesRegex(gsc.BadInputError, "for one use `solve`"):
                gsc.solve_many(one, **THEORY)

    def test_a_list_is_an_axis(self):
        salts = [0.05, 0.15, 0.5]
        rows = gsc.solve_many([HISTATIN, "G!", "EK" * 9], ionic_strength=salts, outputs=["profile"], **THEORY)
        self.assertEqual(list(rows.status), ["converged"] * 3 + ["failed"] + ["converged"] * 3)
        for row in rows[rows.status == "converged"].itertuples():
            alone = gsc.solve(sequence=row.sequence, ionic_strength=row.ionic_strength, outputs="profile", **THEORY)
            self.assertEqual(row.rg, alone["rg"])
            self.assertTrue(row.profile.equals(alone["profile"]))
        self.assertEqual(list(rows.ionic_strength[:3]), salts)

    def test_axes_need_no_points(self):
        rows = gsc.solve_many(architecture="ring", n=np.array([10, 20]), a=0, kappa={"from": 1, "to": 3, "step": 1})
        # An ideal ring of springs has a squared radius of (N² − 1)/(4κN).
        np.testing.assert_allclose(rows.rg2, (rows.n**2 - 1) / (4 * rows.kappa * rows.n))
        self.assertEqual(len(rows), 6)

    def test_a_frames_own_columns_are_carried_through(self):
        given = pd.DataFrame(
            {"gene": ["HTN3", "none"], "Sequence": [HISTATIN, "GS" * 8], "rg": [1.38, None], "label": [1, 0], 7: "x"},
            index=["b", "a"],
        )
        rows = gsc.solve_many(given, ph=[6, 7], **THEORY)
        self.assertEqual(list(rows.index), ["b", "b", "a", "a"])
        self.assertEqual(list(rows.columns[:4]), ["gene", "rg_given", "label", 7])
        self.assertEqual(rows[["gene", "n"]].to_numpy().tolist(), [["HTN3", 24]] * 2 + [["none", 16]] * 2)

    def test_a_column_that_resembles_a_condition_is_not_silently_left_out(self):
        for name in ("salt", "ionic_strenght"):
            given = pd.DataFrame({"sequence": [HISTATIN], name: [0.01]})
            with self.assertRaisesRegex(gsc.BadInputError, "may be meant as `ionic_strength`"):
                gsc.solve_many(given, **THEORY)
            self.assertEqual(list(gsc.solve_many(given, ionic_strength=0.2, **THEORY)[name]), [0.01])

    def test_a_fault_of_all_points_is_raised(self):
        for points, common in ((["GS", "KE"], {"temperature": 25}), ([{"seq": "GS"}], {}), (HISTATIN, {})):
            with self.assertRaises(gsc.BadInputError):
                gsc.solve_many(points, model="calvados2", **common)

    def test_long_work_shows_progress_only_to_a_terminal(self):
        for is_terminal in (True, False):
            shown = io.StringIO()
            shown.isatty = lambda answer=is_terminal: answer
            with contextlib.redirect_stderr(shown), self.assertWarns(gsc.ResultWarning):
                gsc.solve_many([{"n": 3000}], architecture="open", u0=3, method="mc", point_timeout=1.6)
            self.assertEqual("0 of 1 points" in shown.getvalue(), is_terminal)


class SweepTest(unittest.TestCase):
    def test_match_finds_the_spring_of_an_ideal_ring(self):
        found = gsc.match(
            {"architecture": "ring", "n": 10, "a": 0}, vary="kappa", to={"rg2": (99 / 80, 0.01)}, range=(1, 4)
        )
        self.assertAlmostEqual(found["kappa"], 2, places=3)
        self.assertAlmostEqual(found["high"] - found["low"], 4 * 0.01 / (99 / 80), places=3)

    def test_plot_and_export_write_their_files(self):
        with tempfile.TemporaryDirectory() as scratch:
            results = Path(scratch, "rings")
            gsc.run(
                {
                    "grid": {"architecture": "ring", "n": [100, 200, 400], "a": 0},
                    "outputs": ["conformations"],
                    "frames": 2,
                },
                results,
            )
            figure = gsc.plot(results, Path(scratch, "size.svg"), x="n", y="rg2", by=["a"], fit=True, y_min=10)
            self.assertIn("exponent 1", figure.read_text())
            frames = gsc.export(results, Path(scratch, "ring.xyz"), where="n = 100", frame=1)
            self.assertEqual(len(frames.read_text().splitlines()), 102)

    def test_a_sweep_writes_only_where_it_is_told(self):
        scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(contextlib.chdir(scratch))
        self.enterContext(warnings.catch_warnings())
        self.enterContext(contextlib.redirect_stderr(io.StringIO()))
        (scratch / "p.fasta").write_text(f">NA\n{HISTATIN}\n>odd\nGXG\n")
        spec = {"grid": {**THEORY, "sequence": {"fasta": "p.fasta"}, "ph": np.array([6.5, 7])}}
        with self.assertWarnsRegex(gsc.ResultWarning, "a point, a table or a check failed"):
            gsc.run(spec, "my out", master="local[1]", retry_failed=True)
        rows = gsc.sql("my out", "-- a comment\nselect sequence_name, rg from points where ph = 7 order by 1")
        self.assertEqual(list(rows.sequence_name), ["NA", "odd"])
        self.assertAlmostEqual(rows.rg[0], gsc.solve(**THEORY, sequence=HISTATIN)["rg"])
        self.assertEqual(list(gsc.sql("my out", "select n, rg from points where n < 0").columns), ["n", "rg"])
        with self.assertRaisesRegex(gsc.BadInputError, "nonsense"):
            gsc.sql("my out", "select nonsense from points")
        self.assertEqual(sorted(os.listdir()), ["my out", "p.fasta"])
