"""Dependencies run one way: among folders by what they include, among files by what they call."""
import graphlib
import json
import re
import subprocess
from collections import defaultdict
from pathlib import Path

import harness
from harness import BUILD, SOURCE

# A folder may include itself and those on an earlier step.
LAYERS = {"base": 0, "formula": 1, "mesh": 1, "solver": 1, "fem": 2, "model": 3, "io": 4, "render": 5, "cli": 6, "app": 6}

ONLY_LINUX = re.compile(r"/proc\b|/sys/|/dev/fd|cgroup|prctl|mallopt|malloc_trim|<malloc\.h>|RTLD_NEXT|"
                        r"__linux__|__GLIBC__|_GNU_SOURCE")
STARTS_THREAD = re.compile(r"\b(pthread_create|thrd_create|g_thread_(try_|pool_)?new\w*|g_task_run_in_thread\w*)\b")


def sources(root):
    return {path.relative_to(root): path.read_text() for path in root.rglob("*.[ch]")}


def includes(files):
    """(file, header) for each include with a folder in it."""
    return [(path, Path(header)) for path, text in files.items() for header in re.findall(r'#include "(.+/.+)"', text)]


def upward_includes(files):
    return [(path, header) for path, header in includes(files)
            if header.parts[0] != path.parts[0] and LAYERS[header.parts[0]] >= LAYERS[path.parts[0]]]


def circle(edges):
    """The members of some circle, sorted; empty if there is none."""
    graph = defaultdict(set)
    for user, used in edges:
        if user != used:
            graph[str(user)].add(str(used))
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return sorted(set(error.args[1]))
    return []


def circle_of_folders(files):
    return circle((path.parent, header.parent) for path, header in includes(files))


def uses(objects):
    """(user, used) for each symbol that one source takes from another. `objects` maps object files to sources."""
    listing = subprocess.run(["nm", "-A", "-P", "-g", *objects], capture_output=True, encoding="utf-8", check=True)
    homes, wanted = {}, []
    for name, symbol, kind in re.findall(r"^(.+): (\S+) (\w)", listing.stdout, re.MULTILINE):
        if kind == "U":
            wanted.append((objects[name], symbol))
        elif kind in "TDBR":
            homes[symbol] = objects[name]
    return {(user, homes[symbol]) for user, symbol in wanted if symbol in homes}


def built_objects():
    objects = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source, root = (BUILD / entry["file"]).resolve(), SOURCE.resolve() / "src"
        if entry["output"].startswith("src/") and source.is_relative_to(root):
            objects[str(BUILD / entry["output"])] = str(source.relative_to(root))
    return objects


class Tree(harness.TestCase):
    files = sources(SOURCE / "src")

    def files_with(self, pattern):
        return {str(path) for path, text in self.files.items() if re.search(pattern, text)}

    def test_includes_point_down_the_layers(self):
        self.assertEqual({path.parts[0] for path in self.files}, set(LAYERS))
        self.assertEqual(upward_includes(self.files), [])

    def test_headers_are_named_with_their_folder(self):
        self.assertEqual(self.files_with(r'#include "(\.|(?!config\.h)[^/"]+")'), set())

    def test_no_folders_include_each_other(self):
        self.assertEqual(circle_of_folders(self.files), [])

    def test_no_files_call_each_other(self):
        objects = built_objects()
        self.assertEqual(set(objects.values()), {str(path) for path in self.files if path.suffix == ".c"})
        edges = uses(objects)
        self.assertIn(("cli/main.c", "base/startup.c"), edges)
        self.assertEqual(circle(edges), [])

    def test_only_the_app_sees_gtk(self):
        self.assertEqual({Path(name).parts[0] for name in self.files_with("#include <(gtk/|gdk/|adwaita)")}, {"app"})

    def test_the_command_line_does_not_link_gtk(self):
        self.assertIn(b"libgtk", subprocess.check_output(["ldd", BUILD / "src/flatdg"]))
        self.assertNotIn(b"libgtk", subprocess.check_output(["ldd", harness.CLI]))

    def test_what_only_linux_has_is_in_one_file(self):
        self.assertEqual(self.files_with(ONLY_LINUX), {"base/platform.c"})

    def test_threads_start_in_two_files(self):
        self.assertEqual(self.files_with(STARTS_THREAD), {"base/job.c", "base/parallel.c"})


class Controls(harness.TestCase):
    """The checks find what they are meant to."""

    def test_an_include_up_or_across_the_layers(self):
        for header in ["fem/a.h", "formula/a.h"]:
            path = Path("mesh/edit/a.c")
            self.assertEqual(upward_includes({path: f'#include "{header}"'}), [(path, Path(header))])

    def test_a_circle_through_subfolders(self):
        files = {Path("io/a.c"): '#include "io/read/b.h"', Path("io/read/b.h"): '#include "io/write/c.h"'}
        self.assertEqual(circle_of_folders(files), [])
        files[Path("io/write/c.c")] = '#include "io/a.h"'
        self.assertEqual(circle_of_folders(files), ["io", "io/read", "io/write"])

    def test_a_circle_through_calls_and_data(self):
        texts = {"a": "int b(void); int count = 1; int a(void) { return b(); }",
                 "b": "int c(void); int b(void) { return c(); }",
                 "c": "extern int count; int c(void) { return count; }"}
        for flags in [[], ["-fsanitize=address,undefined"], ["-fsanitize=thread"]]:
            objects = {str(self.folder / f"{name}.o"): name for name in texts}
            for path, name in objects.items():
                subprocess.run(["cc", *flags, "-c", "-xc", "-", "-o", path], input=texts[name].encode(), check=True)
            self.assertEqual(circle(uses(objects)), ["a", "b", "c"])
            objects.popitem()
            self.assertEqual(circle(uses(objects)), [])


harness.main()
