"""What a call from Python costs beside the solver's own time. scripts/benchmark runs this."""
import resource
import statistics
import time

import isobench
import numpy

INSTANCE = "star:n=5,m=4"
CALLS = 1_000_000


def added_microseconds(instance: isobench.Instance, solver: str) -> float:
    """The median over batches of the mean over a batch."""
    means = []
    for _ in range(11):
        start = time.perf_counter()
        own = sum(isobench.solve(instance, solver, time_limit=5).seconds or 0 for _ in range(2000))
        means.append((time.perf_counter() - start - own) / 2000 * 1e6)
    return statistics.median(means)


def resident_kilobytes() -> int:
    with open("/proc/self/statm") as pages:
        return int(pages.read().split()[1]) * resource.getpagesize() // 1024


def seconds_to_read_an_array() -> float:
    cells = numpy.random.default_rng(1).integers(0, 2, (100_000, 100))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        isobench.from_table(cells)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def main() -> None:
    instance = isobench.load(INSTANCE)
    for solver in "greedy-split", "exact":
        added = added_microseconds(instance, solver)
        print(f"| Added to `{solver}` on `{INSTANCE}` | {added:.1f} µs |")
    before = resident_kilobytes()
    for _ in range(CALLS):
        isobench.solve(instance, "greedy-split")
    print(f"| Growth of the process in {CALLS:,} calls | {resident_kilobytes() - before} KB |")
    print(f"| `from_table` on an array of 100,000 × 100 | {seconds_to_read_an_array():.2f} s |")


if __name__ == "__main__":
    main()
