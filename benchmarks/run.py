"""Runs `kij` beside its peers, and prints Markdown tables. `make bench` installs the peers and calls this."""

import argparse
import os
import platform
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from comparisons import COMPARISONS
from kernels import kernels
from measure import Failure
from scaling import SERIES

# The most of a peer's memory that kij aims to take.
MEMORY_TARGET = 0.75


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    units = [(1.0, "s"), (1e-3, "ms")]
    size, unit = next(((size, unit) for size, unit in units if seconds >= size), (1e-9, "ns"))
    return f"{figure(seconds / size)} {unit}"


def memory(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"


def verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"


def comparison_rows(name: str) -> Iterator[list[str]]:
    comparison = COMPARISONS[name]
    ours = comparison.measure()
    rival, ratio = ours.peer, ours.peer.seconds / ours.seconds
    times = [duration(ours.seconds), rival.name, duration(rival.seconds), f"{figure(ratio)}×"]
    yield [comparison.work, *times, f"{comparison.speed_up}×, {verdict(ratio >= comparison.speed_up)}"]
    if ours.peak_bytes is not None:
        share = ours.peak_bytes / rival.peak_bytes
        sizes = [memory(ours.peak_bytes), rival.name, memory(rival.peak_bytes), f"{share:.2f} of it"]
        yield ["The same, peak memory", *sizes, f"{MEMORY_TARGET}, {verdict(share <= MEMORY_TARGET)}"]


def kernel_rows(_: str) -> Iterator[list[str]]:
    for kernel in kernels():
        share = kernel.operations / kernel.seconds / kernel.peak_rate
        lead = f"{figure(kernel.baseline_seconds / kernel.seconds)}×" if kernel.baseline_seconds else ""
        yield [f"`{kernel.name}`", f"{kernel.operations:,}", duration(kernel.seconds), f"{share:.0%}", lead]


def scaling_rows(name: str) -> Iterator[list[str]]:
    model, runs = SERIES[name]
    for run in runs():
        yield [model, f"{run.json()['unknowns']:,}", duration(run.seconds), memory(run.peak_bytes)]


def print_table(headings: list[str], names: list[str], rows_of: Callable[[str], Iterator[list[str]]]) -> bool:
    """Prints each row as soon as it is known, and tells whether all were measured."""
    if names:
        print(f"\n| {' | '.join(headings)} |\n{'|---' * len(headings)}|", flush=True)
    is_whole = True
    for name in names:
        try:
            for row in rows_of(name):
                print(f"| {' | '.join(row)} |", flush=True)
        except Failure as failure:
            print(f"error in `{name}`: {failure}", file=sys.stderr)
            is_whole = False
    return is_whole


def machine() -> str:
    facts = Path("/proc/cpuinfo").read_text() if sys.platform == "linux" else ""
    model = re.search(r"model name\s*: (.*)", facts)
    vectors = ", AVX-512" if "avx512f" in facts else ""
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores{vectors}, {platform.system()}"
    )


def main() -> int:
    known = [*COMPARISONS, "kernels", *SERIES]
    parser = argparse.ArgumentParser(description=__doc__, epilog="Set KIJ to time another binary.")
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(known)}; by default all")
    chosen = parser.parse_args().rows or known
    if unknown := [name for name in chosen if name not in known]:
        parser.error(f"there is no row {unknown[0]}; choose from {', '.join(known)}")
    print(machine())
    compared = print_table(
        ["Work", "`kij`", "Peer", "Peer's figure", "Ratio", "Target"],
        [name for name in COMPARISONS if name in chosen],
        comparison_rows,
    )
    counted = print_table(
        ["Kernel", "Operations", "Per element", "Share of peak", "Ratio to `nalgebra`"],
        ["kernels"] if "kernels" in chosen else [],
        kernel_rows,
    )
    scaled = print_table(
        ["Model", "Unknowns", "Whole process", "Peak memory"],
        [name for name in SERIES if name in chosen],
        scaling_rows,
    )
    return 0 if compared and counted and scaled else 1


if __name__ == "__main__":
    sys.exit(main())
