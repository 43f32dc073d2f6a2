"""The source tree itself: layers, translations, metadata and installation."""
import re
import subprocess

import harness
from harness import BUILD, SOURCE

# A folder may include itself and those on an earlier step.
LAYERS = {"base": 0, "formula": 1, "mesh": 1, "solver": 1, "fem": 2, "model": 3, "io": 4, "render": 5, "cli": 6, "app": 6}


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)


class Layers(harness.TestCase):
    def test_includes_point_one_way(self):
        self.assertEqual({path.name for path in (SOURCE / "src").iterdir() if path.is_dir()}, set(LAYERS))
        for path in (SOURCE / "src").rglob("*.[ch]"):
            layer = path.relative_to(SOURCE / "src").parts[0]
            text = path.read_text()
            for included in set(re.findall(r'#include "([^/"]+)/', text)) - {layer}:
                self.assertLess(LAYERS[included], LAYERS[layer], f"{path} includes {included}/")
            if layer != "app":
                self.assertNotRegex(text, r"#include <(gtk/|gdk/|adwaita)", path)

    def test_the_command_line_does_not_link_gtk(self):
        self.assertIn("libgtk", run("ldd", BUILD / "src/flatdg").stdout)
        self.assertNotIn("libgtk", run("ldd", harness.CLI).stdout)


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

        done = run(share / "../bin/flatdg-cli", "solve", share / "flatdg/examples/1d.flatdg")
        self.assertRegex(done.stdout, r"Integral of u_h +0.3344")


harness.main()
