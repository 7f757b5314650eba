"""Fails if the source files of any crate import each other in a cycle.

A re-export is followed to the file that defines the item, and is no import itself.
"""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Name = tuple[str, ...]

USE = re.compile(r"^\s*(pub(?:\(\w+\))? )?use ([^;]+);", re.MULTILINE)
PATH = re.compile(r"(?<![$\w:])(?:crate|super)(?:::\w+)+")
NOT_CODE = re.compile(r"//.*|#\[cfg\(test\)\]\nmod \w+ \{[\s\S]*")


def paths_of(tree: str) -> Iterator[Name]:
    """Each path of a `use` tree such as `a::{b, c::{d, e}}`."""
    prefixes: list[Name] = [()]
    path: Name = ()
    for token in [*re.findall(r"\bas \w+|\w+|[{},]", tree), ","]:
        if token == "{":
            prefixes.append(prefixes[-1] + path)
        elif token in ",}":
            if path:
                yield prefixes[-1] + path
            if token == "}":
                prefixes.pop()
        elif not token.startswith("as "):
            path += (token,)
            continue
        else:
            continue
        path = ()


class Crate:
    def __init__(self, source: Path) -> None:
        self.files: dict[Name, Path] = {}
        self.imports: dict[Name, list[Name]] = {}
        self.exports: dict[Name, Name] = {}
        for file in sorted(source.rglob("*.rs")):
            parts = file.relative_to(source).with_suffix("").parts
            self.files[parts[:-1] if parts[-1] in ("lib", "main", "mod") else parts] = file
        for module, file in self.files.items():
            self.read(module, NOT_CODE.sub("", file.read_text(encoding="utf-8")))

    def read(self, module: Name, code: str) -> None:
        used = [tuple(path.split("::")) for path in PATH.findall(USE.sub("", code))]
        # A parent names its children without importing them.
        body = USE.sub("", code)
        used += [(child, item) for child, item in re.findall(r"(?<![:\w])(\w+)::(\w+)", body)]
        for public, tree in USE.findall(code):
            for path in paths_of(tree):
                whole = self.absolute(module, path)
                if public and whole is not None:
                    self.exports[(*module, path[-1])] = whole
                else:
                    used.append(path)
        wholes = (self.absolute(module, path) for path in used)
        self.imports[module] = [whole for whole in wholes if whole is not None]

    def absolute(self, module: Name, path: Name) -> Name | None:
        """From the crate's root; `None` for another crate's."""
        if path[0] == "crate":
            return path[1:]
        if path[0] == "super":
            rest = path[1:] if path[1:2] == ("super",) else ("self", *path[1:])
            return self.absolute(module[:-1], rest)
        if path[0] == "self":
            return module + path[1:]
        return module + path if (*module, path[0]) in self.files else None

    def file_of(self, path: Name) -> Path:
        module = next(path[:end] for end in range(len(path), -1, -1) if path[:end] in self.files)
        exported = self.exports.get(path[: len(module) + 1])
        return self.file_of(exported) if exported and path != module else self.files[module]

    def cycle(self) -> list[Path]:
        """One cycle, if there is any."""
        graph = {
            file: {self.file_of(path) for path in self.imports[module]} - {file}
            for module, file in self.files.items()
        }
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            return list(reversed(error.args[1]))
        return []


def main() -> int:
    sources = sorted([*Path("crates").glob("*/src"), Path("web/src")])
    cycles = [cycle for source in sources if (cycle := Crate(source).cycle())]
    for cycle in cycles:
        print("These files import each other:", " -> ".join(map(str, cycle)), file=sys.stderr)
    return int(bool(cycles))


if __name__ == "__main__":
    sys.exit(main())
