"""The template and the translations are current and sound, and a language changes nothing but words."""
import json
import re
import subprocess
from collections import Counter

import harness
from harness import SOURCE

PO = SOURCE / "po"
LOCALES = {"cs": "cs_CZ", "fr": "fr_FR"}
CURE = "run build-aux/update-po, and translate what is new"

# They are "flat elements". A thickness is the drawn one, or the word of an option; β is the real width.
BANNED = r"edge[ -]element|(?<!drawn )(?<!zero-)(?<!--)(?<!p, )\bthickness|thickness β"

# What a translation must hold as often as its source does.
KEPT = {
    "markup": r"</?[a-z%][^<>]*>|&#?\w+;",
    "options": r"(?<![\w-])--[a-z][a-z-]*",
    "file endings": r"(?<!\w)\.[a-z][a-z0-9]+",
    "mnemonics and subscripts": r"_",
}


def speaking(language):
    return {**harness.DECIMAL_COMMA, "LC_ALL": LOCALES[language] + ".UTF-8"}


def entries(path):
    """Each entry but the header as {keyword: text}, with escapes left as they are, and its flags under "#,"."""
    listing = subprocess.run(["msgattrib", "--no-obsolete", path], capture_output=True, encoding="utf-8", check=True)
    for block in listing.stdout.split("\n\n")[1:]:
        fields = re.findall(r'^(msg\S+) ((?:".*"\n?)+)', block, re.MULTILINE)
        entry = {keyword: "".join(line[1:-1] for line in lines.splitlines()) for keyword, lines in fields}
        yield entry | {"#,": " ".join(re.findall(r"^#, (.*)", block, re.MULTILINE))}


def messages(path):
    return {tuple(entry.get(keyword) for keyword in ("msgctxt", "msgid", "msgid_plural", "#,")) for entry in entries(path)}


def translations():
    """(language, source, translation) for every form of every entry."""
    for language in LOCALES:
        for entry in entries(PO / f"{language}.po"):
            yield from ((language, entry["msgid"], text) for keyword, text in entry.items() if keyword.startswith("msgstr"))


class Catalogues(harness.TestCase):
    maxDiff = None

    def test_the_list_of_files_and_the_template_are_current(self):
        subprocess.run([SOURCE / "build-aux/update-po", self.folder], check=True)
        self.assertEqual((PO / "POTFILES").read_text(), (self.folder / "POTFILES").read_text(), CURE)
        self.assertEqual(messages(PO / "flatdg.pot"), messages(self.folder / "flatdg.pot"), CURE)

    def test_one_thing_has_one_word(self):
        subprocess.run([SOURCE / "build-aux/update-po", self.folder], check=True)
        texts = [entry["msgid"] for entry in entries(self.folder / "flatdg.pot")]
        self.assertIn("Drawn thickness", texts)
        self.assertEqual([text for text in texts if re.search(BANNED, " ".join(text.split()), re.IGNORECASE)], [])

    def test_every_language_is_complete_and_valid(self):
        self.assertEqual((PO / "LINGUAS").read_text().split(), list(LOCALES))
        self.assertEqual({path.stem for path in PO.glob("*.po")}, set(LOCALES))
        for language in LOCALES:
            path = PO / f"{language}.po"
            done = subprocess.run(["msgfmt", "--check", "-o", self.folder / "out.mo", path], capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stderr), (0, ""))
            # Flags are compared too, so a fuzzy entry differs.
            self.assertEqual(messages(path), messages(PO / "flatdg.pot"), f"{path.name}: {CURE}")
        self.assertEqual([(language, source) for language, source, text in translations() if not text], [], CURE)

    def test_markup_and_keywords_are_kept(self):
        for language, source, text in translations():
            for kind, pattern in KEPT.items():
                self.assertEqual(Counter(re.findall(pattern, text or source)), Counter(re.findall(pattern, source)),
                                 f"{language}: {kind} of “{source}”")


class Languages(harness.TestCase):
    def mesh_with_unused_nodes(self, count):
        unused = "".join(f"v {2 + i} 0 0\n" for i in range(count))
        path = self.folder / "mesh.obj"
        path.write_text(f"v 0 0 0\nv 1 0 0\nv 0 1 0\n{unused}f 1 2 3\n")
        return path

    def test_plurals(self):
        expected = {
            1: ("1 nepoužitý uzel byl vynechán.", "1 nœud inutilisé a été ignoré."),
            2: ("2 nepoužité uzly byly vynechány.", "2 nœuds inutilisés ont été ignorés."),
            5: ("5 nepoužitých uzlů bylo vynecháno.", "5 nœuds inutilisés ont été ignorés."),
        }
        for count, sentences in expected.items():
            for language, sentence in zip(LOCALES, sentences):
                done = self.cli("info", self.mesh_with_unused_nodes(count), env=speaking(language))
                self.assertIn(sentence, done.stdout + done.stderr)

    def outputs(self, command, suffixes, env):
        """The report without its timings, and the bytes of each file."""
        paths = [self.folder / f"out.{suffix}" for suffix in suffixes]
        done = self.cli(*command, "--json", *(word for path in paths for word in ("-o", path.name)), env=env)
        report = json.loads(done.stdout, object_hook=lambda members: members | {"seconds": None})
        files = {path.name: path.read_bytes() for path in paths}
        for path in paths:
            path.unlink()
        return report, files

    def test_json_and_files_are_the_same_in_every_language(self):
        for language, word in zip(LOCALES, ["Neznámé", "Inconnues"]):
            self.assertIn(word, self.cli("solve", "square:2", env=speaking(language)).stdout)
        wave = ["--exact", "sin(1.5x) y"]
        for command, suffixes in [
            (["info", self.mesh_with_unused_nodes(2)], []),  # with a warning
            (["solve", "example:half-painted", "--p", "3.5"], ["flatdg", "csv", "vtu", "msh", "mtx"]),
            (["solve", "cube:2", *wave, "--dg", "x < 0.5"], ["flatdg", "csv", "vtu", "msh"]),
            (["study", "square:2", *wave, "--p", "2.5,4", "--levels", "2"], ["csv", "tex"]),
            (["sweep", "square:2", *wave, "--p", "2.5:4:3"], ["csv", "tex"]),
        ]:
            english = self.outputs(command, suffixes, {"LC_ALL": "C.UTF-8"})
            for language in LOCALES:
                self.assertEqual(self.outputs(command, suffixes, speaking(language)), english, (language, command))


harness.main()
