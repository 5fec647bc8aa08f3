"""What there is to do."""

from collections.abc import Mapping
from typing import NamedTuple

from converter.batch.manifest import parse_line
from converter.batch.naming import output_stems
from converter.batch.tasks import Result, Settings, Task, unconverted
from converter.batch.walk import walk


class Plan(NamedTuple):
    tasks: list[Task]
    settled: list[Result]  # what needs no worker: links, and what cannot be read


def make_plan(settings: Settings, manifest: Mapping[str, bytes]) -> Plan:
    found = list(walk(settings.source_folder, settings.destination_folder))
    earlier = {
        entry.source: outputs[0].path.rpartition(".")[0]
        for line in manifest.values()
        if (entry := parse_line(line)) and (outputs := entry.outputs + entry.earlier_outputs)
    }
    stems = output_stems(
        (it.path for it in found if it.kind == "file"),
        (it.path for it in found if it.kind == "folder"),
        {source: stem for source, stem in earlier.items() if _is_inside(stem)},
    )
    plan = Plan([], [])
    for it in found:
        task = Task(it.path, stems.get(it.path, ""), it.size, manifest.get(it.path, b""))
        if it.kind == "file":
            plan.tasks.append(task)
        elif it.kind != "folder":
            plan.settled.append(unconverted(task, "skipped" if it.kind == "other" else "failed", it.reason))
    return plan


def _is_inside(stem: str) -> bool:
    """A manifest is only a file, and may have been edited to point anywhere."""
    parts = stem.replace("\\", "/").split("/")
    return ".." not in parts and bool(parts[0]) and not parts[0].endswith(":")
