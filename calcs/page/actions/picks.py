"""The action that fills in what is left open."""

from __future__ import annotations

from calcs.design.writing import picked
from calcs.errors import CalcsError
from calcs.page.actions import structures
from calcs.page.actions.request import Asked, Done
from calcs.page.job import Job
from calcs.page.results import picks_of
from calcs.page.spreadsheets.row_picks import copies_notice
from calcs.page.structure.picks import structure_waiting
from calcs.project.yaml.editing import YamlFile


def pick(asked: Asked) -> Done:
    workspace, current = asked.workspace, asked.workspace.job
    subject = sample.subject if (sample := workspace.samples.get(asked.subject)) else asked.subject
    name = subject.name
    if waiting := structure_waiting(current, asked.subject):
        return structures.pick(asked, waiting)

    def apply(file: YamlFile) -> YamlFile:
        job = current if file.data == current.file.data else Job(workspace.path, file, workspace.memory)
        designs = job.designs(name)
        if obstacle := picks_of(job, name).obstacle:
            raise CalcsError(obstacle)
        reading = job.for_picks
        assert reading.project
        return YamlFile(picked(reading.project, designs, job.memory.plugins(), reading.only), file.name)

    asked.edit(f"the picks for {asked.subject.title}", apply)
    return Done(f"The picks are in.{copies_notice(current.file.root, asked.copy.file.root)}")
