"""A quick, seeded stand-in for the fuzz targets: damaged samples must load or be refused, never crash."""
import shutil
import subprocess

import harness
import samples

MUTATE = harness.BUILD / "tests" / "io" / "mutate"


class Mutations(harness.TestCase):
    def test_every_target(self):
        samples.write_seeds(self.folder)
        for name in "project", "page", "lesson":
            (self.folder / name).mkdir()
            (self.folder / name / "seed").write_bytes(subprocess.check_output([MUTATE, name]))
        shutil.copy(harness.SOURCE / "data/lessons/7-real-jump.lesson", self.folder / "lesson")
        for target in sorted(self.folder.iterdir()):
            with self.subTest(target.name):
                seeds = sorted(target.iterdir())
                counts = subprocess.check_output([MUTATE, target.name, str(1500 // len(seeds)), *seeds], timeout=120)
                accepted, refused = map(int, counts.split())
                self.assertGreater(min(accepted, refused), 10)


harness.main()
