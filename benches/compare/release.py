"""Every cold row of `make compare`, by this checkout and by the release, in turns.

Both run the same benchmark code. It announces a row by "@ NAME", answers each line "time" by
"@ NANOSECONDS", and goes on to the next row at any other line.
"""

import os
import statistics
import subprocess
import time
from pathlib import Path

GAP_SECTIONS: list[str] = ["numericalsgps", "switch"]
RUST_SECTIONS: list[str] = ["4ti2", "machine", "threads", "families", "sizes", "methods"]
WORST_ROWS: int = 10


class Side:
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
            raise SystemExit(f"{self.process.args!r} failed")
        return None

    def ask(self, order: str) -> str | None:
        print(order, file=self.process.stdin, flush=True)
        return self.hear()

    def nanoseconds(self) -> int:
        answer: str | None = self.ask("time")
        if answer is None:
            raise SystemExit(f"{self.process.args!r} ended within a row")
        return int(answer)


def best_times(sides: list[Side]) -> list[int]:
    """Noise only adds time, so a row that looks slower than the release gets more turns."""
    best: list[int] = [10**18] * 2
    began: float = time.monotonic()
    for turn in range(30):
        for index in (turn % 2, 1 - turn % 2):
            best[index] = min(best[index], sides[index].nanoseconds())
        spent: float = time.monotonic() - began
        if spent > 8 or (best[0] <= 1.1 * best[1] and (turn >= 2 or spent > 1)):
            break
    return best


def rows_of(commands: list[list[str]], programs: list[str]) -> list[tuple[str, int, int]]:
    sides: list[Side] = [Side(command, program) for command, program in zip(commands, programs)]
    rows: list[tuple[str, int, int]] = []
    names: list[str | None] = [side.hear() for side in sides]
    while names[0] is not None and names[0] == names[1]:
        now, then = best_times(sides)
        rows.append((names[0], now, then))
        names = [side.ask("next") for side in sides]
    if any(names) or not rows:
        raise SystemExit(f"the two builds do not have the same rows: {names} in {commands[0]}")
    return rows


def duration(nanoseconds: int) -> str:
    size, unit = next(pair for pair in [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (0, "ns")] if nanoseconds >= pair[0])
    return f"{nanoseconds / (size or 1):.1f} {unit}"


def main() -> None:
    release: Path = Path(os.environ["RELEASED_CHECKOUT"])
    programs: list[str] = [os.environ["PROGRAM"], str(release / "target/program/release/nsfact")]
    rows: list[tuple[str, int, int]] = []
    for section in GAP_SECTIONS:
        arguments: list[str] = ["-q", "-A", "--quitonbreak", "-c", f'section := "{section}";; Read("benches/compare.g");']
        rows += rows_of([[str(root / "scripts/gap"), *arguments] for root in (Path.cwd(), release)], programs)
    rows += rows_of([[os.environ[bench], *RUST_SECTIONS] for bench in ("BENCH", "RELEASED_BENCH")], programs)

    rows.sort(key=lambda row: -row[1] / row[2])
    print(f"\n### Cold calls against release {release.name.split('-')[-1]}\n")
    print("| Work | Now | Release | Ratio |\n|---|---|---|---|")
    for name, now, then in rows if os.environ.get("NSFACT_EVERY_ROW") else rows[:WORST_ROWS]:
        print(f"| {name} | {duration(now)} | {duration(then)} | {now / then:.2f} |")
    median: float = statistics.median(now / then for _, now, then in rows)
    print(f"\nThe worst of {len(rows)} rows come first. The median ratio is {median:.2f}.")


if __name__ == "__main__":
    main()
