"""What the tests of mesh files share."""
import harness


class MeshCase(harness.TestCase):
    def save(self, content, name="mesh.msh"):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def info(self, content, *options, name="mesh.msh", **settings):
        return self.report("info", self.save(content, name), *options, **settings)

    def assert_mesh(self, report, cells, vertices, measure, *warnings):
        """Each of `warnings` is a part of the warning in its place."""
        self.assertEqual((report["cells"], report["vertices"]), (cells, vertices))
        self.assert_close(report["measure"], measure, 1e-9)
        self.assertEqual(len(report["warnings"]), len(warnings), report["warnings"])
        for words, warning in zip(warnings, report["warnings"]):
            self.assertIn(words, warning)

    def assert_same_solution(self, actual, expected):
        for key in "dim", "cells", "vertices", "flat_elements", "unknowns":
            self.assertEqual(actual[key], expected[key], key)
        for key in "measure", "integral", "u_max", "jump_l2":
            self.assert_close(actual[key], expected[key], 1e-9, key)

    @staticmethod
    def groups(report):
        return {group["name"]: (group["kind"], group["count"]) for group in report["groups"]}
