"""What the source tree installs."""
import subprocess

import harness
from harness import BUILD


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)


class Installation(harness.TestCase):
    def test_what_is_installed_is_valid_and_works(self):
        done = run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder)
        self.assertEqual(done.returncode, 0, done.stdout)
        share = next(self.folder.rglob("share"))
        for name in ["icons/hicolor/scalable/apps/org.flatdg.FlatDG.svg", "man/man1/flatdg.1", "man/man1/flatdg-cli.1",
                     "locale/cs/LC_MESSAGES/flatdg.mo", "locale/fr/LC_MESSAGES/flatdg.mo", "../bin/flatdg"]:
            self.assertTrue((share / name).is_file(), name)
        self.assertGreaterEqual(len(list((share / "flatdg/lessons").iterdir())), 6)

        done = run("desktop-file-validate", share / "applications/org.flatdg.FlatDG.desktop")
        self.assertEqual((done.returncode, done.stdout), (0, ""))
        done = run("appstreamcli", "validate", "--no-net", share / "metainfo/org.flatdg.FlatDG.metainfo.xml")
        self.assertEqual(done.returncode, 0, done.stdout)
        run("update-mime-database", share / "mime", check=True)
        self.assertIn("application/x-flatdg:*.flatdg", (share / "mime/globs2").read_text())
        self.assertIn("application/x-flatdg-lesson:*.lesson", (share / "mime/globs2").read_text())

        done = run(share / "../bin/flatdg-cli", "solve", share / "flatdg/examples/1d.flatdg")
        self.assertRegex(done.stdout, r"Integral of u_h +0.3344")


harness.main()
