"""The bar of `progress=True`."""

from __future__ import annotations

from typing import Any

try:
    from tqdm.auto import tqdm
except ImportError as error:
    raise ImportError("progress=True needs tqdm: pip install tqdm") from error


class Bar:
    """Appears at the first report, so a short call shows none."""

    def __init__(self) -> None:
        self.stage = ""
        self.bar: Any = None

    def __call__(self, stage: str, done: int, total: int | None) -> None:
        if self.bar is None:
            self.bar = tqdm(desc=stage, total=total, unit="", unit_scale=(total or 0) > 9999)
        elif stage != self.stage or done < self.bar.n:
            self.bar.set_description_str(stage, refresh=False)
            self.bar.reset(total)
        self.stage, self.bar.total = stage, total
        self.bar.update(done - self.bar.n)

    def close(self, is_done: bool = False) -> None:
        if self.bar is not None:
            if is_done and self.bar.total:
                self.bar.n = self.bar.total
            self.bar.close()
