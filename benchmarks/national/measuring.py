"""The time and peak memory of a command, and of each stage of a run."""

import contextlib
import re
import subprocess
import sys
import tempfile
import time
from bisect import bisect
from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

import psutil

from recuento.project import bundled_project, project_files

_SECONDS_BETWEEN_SAMPLES = 0.1
_STARTED = re.compile(r"(\d\d:\d\d:\d\d\.\d+) .* of \d+ START .*?(?:\w+\.)?(\w+) \.* ?\[RUN\]")
_FINISHED = re.compile(r"(\d\d:\d\d:\d\d\.\d+) .* Finished running")


@dataclass(frozen=True)
class Measured:
    start: datetime
    seconds: float
    samples: list[tuple[float, int]]  # Seconds, and the bytes resident in all its processes.

    def __str__(self) -> str:
        return f"{self.seconds:.0f} s, {max(size for _, size in self.samples) / 1e9:.1f} GB"


def measure(*arguments: object) -> Measured:
    """Run a Python module in a process of its own."""
    command = [sys.executable, "-m", *map(str, arguments)]
    start, clock, samples = datetime.now(), time.monotonic(), []
    with tempfile.TemporaryFile() as output:
        process = psutil.Popen(command, stdout=output, stderr=subprocess.STDOUT)
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                resident = sum(member.memory_info().rss for member in family)
                samples.append((time.monotonic() - clock, resident))
            time.sleep(_SECONDS_BETWEEN_SAMPLES)
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read().decode()[-3000:]}")
    return Measured(start, time.monotonic() - clock, samples)


def print_stages(run: Measured, log: Path) -> None:
    """Share the samples among the folders of the models that dbt's log shows were being built."""
    folders = {path.stem: path.parent.name for path in project_files(bundled_project())}
    steps = [(0.0, "reading")]
    for line in re.sub(r"\x1b\[\d*m", "", log.read_text()).splitlines():
        if found := _STARTED.match(line) or _FINISHED.match(line):
            moment = datetime.combine(run.start, datetime.strptime(found[1], "%H:%M:%S.%f").time())
            since = ((moment - run.start) % timedelta(days=1)).total_seconds()
            name = folders.get(found[2], "tests") if found.re is _STARTED else "publishing"
            steps.append((since, name))
    seconds, peaks, previous = Counter[str](), Counter[str](), 0.0
    for moment, resident in run.samples:
        stage = steps[bisect(steps, moment, key=lambda step: step[0]) - 1][1]
        seconds[stage] += moment - previous
        peaks[stage], previous = max(peaks[stage], resident), moment
    shown = [stage for stage in seconds if seconds[stage] >= run.seconds / 100]
    for stage in shown:
        print(f"  {stage:24}{seconds[stage]:6.0f} s{peaks[stage] / 1e9:6.1f} GB")
    print(f"  {'others':24}{run.seconds - sum(map(seconds.get, shown)):6.0f} s", flush=True)
