"""Scripts keep working: what each release printed for a spread of commands, in released-COMMIT.json, still holds.

Numbers are kept to 12 digits, and of `seconds` only the keys.
"""
import json
import shlex
import shutil
from pathlib import Path

import harness

# These measure round-off, which depends on the processor's BLAS.
ONLY_PRESENT = {"residual", "round_off", "iterations"}


def differences(released, now, path=""):
    """Keys and warnings may be added, and a warning may go on; nothing may change or go."""
    key = path.rpartition(".")[2]
    if key == "seconds":
        return [f"{path} lacks {phase}" for phase in released if phase not in now]
    if key == "warnings":
        return [f"{path} lacks “{text}”" for text in released if not any(new.startswith(text) for new in now)]
    if isinstance(released, dict):
        return [fault for name, value in released.items()
                for fault in (differences(value, now[name], f"{path}.{name}") if name in now else [f"{path} lacks {name}"])]
    if isinstance(released, list) and len(released) == len(now):
        return [fault for i, pair in enumerate(zip(released, now)) for fault in differences(*pair, f"{path}.{i}")]
    is_same = type(released) is type(now) and (key in ONLY_PRESENT or released == now or (
        isinstance(now, float) and abs(now - released) <= 1e-8 * abs(released) + 1e-12))
    return [] if is_same else [f"{path} was {released}, and is {now}"]


class Released(harness.TestCase):
    def test_released_json_still_holds(self):
        shutil.copy(harness.SOURCE / "tests/edit/version1.flatdg", self.folder)
        cases = [case for path in Path(__file__).parent.glob("released-*.json") for case in json.loads(path.read_text())]
        self.assertGreater(len(cases), 30)
        for case in cases:
            with self.subTest(case["command"]):
                self.assertEqual(differences(case["json"], self.report(*shlex.split(case["command"]))), [])

    def test_a_change_would_be_seen(self):
        released = {"rows": [{"integral": 0.5, "cells": 2, "warnings": ["a"], "seconds": ["solve"]}]}
        row = {"integral": 0.5, "cells": 2, "warnings": ["b", "a. c"], "seconds": {"solve": 1}, "new": 1}
        self.assertEqual(differences(released, {"rows": [row]}), [])
        for change in {"integral": 0.5000001}, {"cells": 2.0}, {"warnings": []}, {"seconds": {}}:
            self.assertEqual(len(differences(released, {"rows": [row | change]})), 1, change)
        for report in {"rows": []}, {}:
            self.assertEqual(len(differences(released, report)), 1)


harness.main()
