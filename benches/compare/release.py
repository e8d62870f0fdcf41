"""The rows of `make compare`, timed by this checkout and by the last release in turns.

Both run the same benchmark code. It announces a row by "@ NAME", answers each line "time" by
"@ NANOSECONDS", and goes on to the next row at any other line.

SECTIONS=sweeps,sizes takes only those sections, and ROWS=TEXT only the rows with that text in their name.
The exit status is 1 if a row stays slower than the release, or if a section fails.
"""

import math
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

GAP_SECTIONS: list[str] = ["numericalsgps", "switch", "scripts", "loops", "frobenius", "monoids-peer"]

# A row is slower if it takes more than so many nanoseconds, and more than this ratio to the release.
LEAST_NANOSECONDS: int = 2000
GREATEST_RATIO: float = 1.1

# The tries of each side in the first pass over the rows, and in each pass over the slower ones.
FIRST_TRIES: int = 3
LATER_TRIES: int = 8
# In one pass, a row starts no try after this long.
ROW_SECONDS: float = 1.0

# The most passes over the slower rows. None starts after those before it have taken this long.
LATER_PASSES: int = 4
LATER_SECONDS: float = 60.0


class SectionFailed(Exception):
    pass


class Side:
    """One build, running one section."""

    def __init__(self, command: list[str], program: str) -> None:
        settings: dict[str, str] = {"NSFACT_BESIDE_RELEASE": "1", "NSFACT_PROGRAM": program}
        self.process: subprocess.Popen[str] = subprocess.Popen(
            command, env=os.environ | settings, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )

    def hear(self) -> str | None:
        assert self.process.stdout is not None
        for line in self.process.stdout:
            if line.startswith("@ "):
                return str(line[2:].strip())
        if self.process.wait() != 0:
            raise SectionFailed(f"{self.process.args!r} failed")
        return None

    def ask(self, order: str) -> str | None:
        print(order, file=self.process.stdin, flush=True)
        return self.hear()

    def nanoseconds(self) -> int:
        answer: str | None = self.ask("time")
        if answer is None:
            raise SectionFailed(f"{self.process.args!r} ended within a row")
        return int(answer)


@dataclass
class Row:
    section: str
    name: str
    # The least nanoseconds of this checkout and of the release. Noise only ever adds time.
    least: list[float] = field(default_factory=lambda: [math.inf, math.inf])
    tries: int = 0

    def ratio(self) -> float:
        return self.least[0] / self.least[1]

    def is_slower(self) -> bool:
        return self.least[0] > LEAST_NANOSECONDS and self.ratio() > GREATEST_RATIO

    def measure(self, sides: list[Side], tries: int) -> None:
        began: float = time.monotonic()
        for _ in range(tries):
            first: int = self.tries % 2
            for index in (first, 1 - first):
                self.least[index] = min(self.least[index], sides[index].nanoseconds())
            self.tries += 1
            if time.monotonic() - began > ROW_SECONDS:
                break


@dataclass
class Section:
    name: str
    commands: list[list[str]]
    programs: list[str]
    # By position, since two rows may have one name.
    rows: dict[int, Row] = field(default_factory=dict)
    failure: str | None = None

    def offered(self, sides: list[Side]) -> Iterator[str]:
        """The name of each row, while both sides wait at it."""
        names: list[str | None] = [side.hear() for side in sides]
        if not any(names):
            raise SectionFailed("it has no rows")
        while names[0] is not None and names[0] == names[1]:
            yield names[0]
            names = [side.ask("next") for side in sides]
        if any(names):
            raise SectionFailed(f"the two builds do not have the same rows: {names}")

    def run(self, only_slower: bool) -> None:
        """One pass, in new processes, since a process can be unlucky in where its memory lies."""
        sides: list[Side] = [Side(command, program) for command, program in zip(self.commands, self.programs)]
        name: str = "its start"
        try:
            for position, name in enumerate(self.offered(sides)):
                if only_slower:
                    if position in self.rows and self.rows[position].is_slower():
                        self.rows[position].measure(sides, LATER_TRIES)
                elif os.environ.get("ROWS", "") in name:
                    row: Row = Row(self.name, name)
                    row.measure(sides, FIRST_TRIES)
                    self.rows[position] = row
        except (SectionFailed, BrokenPipeError) as error:
            self.failure = f"The section {self.name} stopped at or after {name}: {error}"
        finally:
            for side in sides:
                side.process.kill()
                side.process.wait()


def chosen_sections(release: Path) -> list[Section]:
    programs: list[str] = [os.environ["PROGRAM"], str(release / "target/release/nsfact")]
    benches: list[str] = [os.environ["BENCH"], os.environ["RELEASED_BENCH"]]
    sections: dict[str, Section] = {}
    for name in GAP_SECTIONS:
        code: str = f'section := "{name}";; Read("benches/compare.g");'
        starts: list[str] = [str(root / "scripts/gap") for root in (Path.cwd(), release)]
        sections[name] = Section(name, [[gap, "-q", "-A", "--quitonbreak", "-c", code] for gap in starts], programs)
    for name in subprocess.check_output([benches[1], "--list"], text=True).split():
        sections[name] = Section(name, [[bench, name] for bench in benches], programs)
    names: list[str] = os.environ.get("SECTIONS", "").replace(",", " ").split() or list(sections)
    if not set(names) <= set(sections):
        raise SystemExit(f"release: SECTIONS takes some of {', '.join(sections)}")
    return [sections[name] for name in names]


def duration(nanoseconds: float) -> str:
    size, unit = next(pair for pair in [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (0, "ns")] if nanoseconds >= pair[0])
    return f"{nanoseconds / (size or 1):.2f} {unit}"


def print_table(title: str, rows: list[Row]) -> None:
    print(f"\n### {title}\n\n| Section | Work | This checkout | Release | Ratio | Tries |\n|---|---|---|---|---|---|")
    for row in rows:
        times: str = " | ".join(map(duration, row.least))
        print(f"| {row.section} | {row.name} | {times} | {row.ratio():.2f} | {row.tries} |", flush=True)


def measure_slower_rows_again(sections: list[Section]) -> None:
    began: float = time.monotonic()
    for _ in range(LATER_PASSES):
        for section in sections:
            if any(row.is_slower() for row in section.rows.values()):
                section.run(only_slower=True)
        if time.monotonic() - began > LATER_SECONDS:
            break


def main() -> None:
    release: Path = Path(os.environ["RELEASED_CHECKOUT"])
    sections: list[Section] = chosen_sections(release)
    for section in sections:
        section.run(only_slower=False)
        if section.rows:
            print_table(f"{section.name}, against {release.name}", list(section.rows.values()))
    rows: list[Row] = [row for section in sections for row in section.rows.values()]

    suspects: list[Row] = [row for row in rows if row.is_slower()]
    measure_slower_rows_again(sections)
    suspects.sort(key=Row.ratio, reverse=True)
    slower: list[Row] = [row for row in suspects if row.is_slower()]
    rule: str = f"over {LEAST_NANOSECONDS / 1000:g} µs and more than {GREATEST_RATIO - 1:.0%} slower"
    if len(slower) < len(suspects):
        print_table("Slower at first, but not with more tries", [row for row in suspects if not row.is_slower()])
    if slower:
        print_table(f"Rows {rule}", slower)
    if rows:
        median: float = statistics.median(row.ratio() for row in rows)
        print(f"\n{len(slower)} of {len(rows)} rows are {rule}. The median ratio is {median:.2f}.", flush=True)

    failures: list[str] = [section.failure for section in sections if section.failure]
    if failures or not rows:
        raise SystemExit("\n".join(failures) or "release: no row has the text of ROWS in its name")
    sys.exit(1 if slower else 0)


if __name__ == "__main__":
    main()
