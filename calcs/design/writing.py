"""Putting the picks into the project file, and into a copy of each schedule, once the result is proved."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import every_result, open_project, selected
from calcs.design.keys import Choice, OpenKey, Values
from calcs.design.project import Design, with_picks
from calcs.design.schedules import filled_in
from calcs.errors import CalcsError, InputError, KeyPath, Where
from calcs.files import write_whole
from calcs.message import Message
from calcs.outputs import Output
from calcs.project.assembly.entries import id_of
from calcs.project.draft import Draft, YamlText
from calcs.project.folder import Folder
from calcs.project.model.fields import fold
from calcs.project.model.project import Project
from calcs.project.model.sources import Schedule
from calcs.project.model.structure import Structure
from calcs.project.raw import Table
from calcs.project.yaml.editing import Setting, edited
from calcs.results.structures import StructureResult

if TYPE_CHECKING:
    from calcs.design.structures.project import StructureDesign

_SUFFIX = "-designed"
_WITHOUT_ALIASES = Message(
    "Write out the YAML aliases that share open values, or run without --write and type the picks in.",
    form="Type the picks in instead.",
)


class Written(NamedTuple):
    """The settled designs, of connections and of structures, whose picks go into one file."""

    designs: Sequence[Design]
    structures: Sequence[StructureDesign] = ()


def write_picks(
    project: Project,
    designs: Sequence[Design],
    options: Options,
    output: Output,
    structures: Sequence[StructureDesign] = (),
) -> list[str]:
    """Write the settled picks to `output`, the project file, and say what was written. Raises CalcsError."""
    passing = Written([one for one in designs if one.settled], [one for one in structures if one.settled])
    if not any(passing):
        return ["Nothing was written."]
    settings, rows = _placed(passing.designs)
    count = len({variable for design in passing.designs for variable in design.picks})
    settings += _of_structures(project, passing.structures)
    count += sum(len(design.picks) for design in passing.structures)
    with copied(project.folder, project.raw, rows) as (naming, notes):
        _replace(project, output, [*settings, *naming], passing, options)
    left = sum(len(design.results) for design in designs if not design.settled)
    still = f" {left} connection{'s stay' if left > 1 else ' stays'} open." if left else ""
    still += "".join(f" {name} stays open." for design in structures if not design.settled for name in design.ids)
    return [f"Wrote {count} pick{'s' if count > 1 else ''}: {output.path}.{still}", *notes]


def picked(
    project: Project,
    designs: Sequence[Design],
    options: Options,
    only: frozenset[str] | None = None,
    structures: Sequence[StructureDesign] = (),
) -> bytes:
    """The project file with the picks in, proved but not written. The copies of schedules that it then names are written.

    `only` has the ids for which the project was read, if not for all.
    """
    settings, rows = _placed(designs)
    settings += _of_structures(project, structures)
    with copied(project.folder, project.raw, rows) as (naming, _):
        return _proved(
            project,
            project.folder.root / project.file,
            [*settings, *naming],
            Written(designs, structures),
            options,
            only,
        )


def _of_structures(project: Project, designs: Sequence[StructureDesign]) -> Iterator[Setting]:
    """The file may have structures that were not read, so each is found there by its id."""
    for design in designs:
        from calcs.design.structures.filling import settings_of  # the analysis is loaded only for a structure

        root = YamlText(project.folder.read_files[project.file], project.file).root
        listed = next(value for key, value in root.items() if fold(key) == "structures")
        ids = [id_of(own) if isinstance(own, Table) else "" for own in listed]
        for setting in settings_of(design.picks):
            match setting.path:
                case "structures", int(index), *rest:
                    yield setting._replace(path=("structures", ids.index(project.structures[index].id), *rest))
                case _:
                    yield setting


def _placed(designs: Sequence[Design]) -> tuple[list[Setting], dict[Where, dict[OpenKey, Choice]]]:
    """The picks that go into the project file, and those that go into a schedule's rows."""
    settings: list[Setting] = []
    rows: dict[Where, dict[OpenKey, Choice]] = {}
    for variable, choice in dict(pick for design in designs for pick in design.picks.items()).items():
        key = variable.key
        if variable.home is None:
            rows.setdefault(variable.entries[0].raw.where, {})[key] = choice
        else:
            settings.append(Setting((*variable.home, *key.path[:-1]), key.path[-1], choice.typed, key.open_path[-1]))
    return settings, rows


@contextmanager
def copied(folder: Folder, root: Table, rows: Mapping[Where, Values]) -> Iterator[tuple[list[Setting], list[str]]]:
    """Write the copies that hold the rows' picks. Yield the settings that name them, and notes. They go if the block fails."""
    made: list[Path] = []
    settings: list[Setting] = []
    notes = []
    try:
        for name, data, places, old_name in _copies(folder, root, rows):
            write_whole(folder.path(name), data)
            made.append(folder.path(name))
            settings += [Setting(place[:-1], place[-1], name, place[-1]) for place in places]
            notes.append(f"The rows' picks are in {name}, which the project now reads. {old_name} is unchanged.")
        yield settings, notes
    except BaseException:
        for copy in made:
            with suppress(OSError):
                copy.unlink()
        raise


def _copies(
    folder: Folder, root: Table, rows: Mapping[Where, Values]
) -> Iterator[tuple[str, bytes, list[KeyPath], str]]:
    """Each new schedule's name and content, the keys that are to name it, and the name of its source."""
    typed = root.get("schedule")
    by_file: dict[Path, list[tuple[Schedule, KeyPath]]] = {}
    if not rows:
        return
    for i, item in enumerate(typed if isinstance(typed, list) else [typed]):
        stated = item if isinstance(item, Table) else {"file": item}
        source = Schedule.model_validate({key: value for key, value in stated.items() if value is not None})
        place: KeyPath = ("schedule", i) if isinstance(typed, list) else ("schedule",)
        place += ("file",) if isinstance(item, Table) else ()
        by_file.setdefault(folder.path(source.file), []).append((source, place))
    for listed in by_file.values():
        if copy := filled_in(folder, [source for source, _ in listed], rows):
            old = PurePosixPath(listed[0][0].file.replace("\\", "/"))
            stem = old.stem.partition(_SUFFIX)[0] + _SUFFIX
            ending = copy[1] or old.suffix
            names = (str(old.with_name(f"{stem}{f'-{n}' if n > 1 else ''}{ending}")) for n in itertools.count(1))
            name = next(name for name in names if not os.path.lexists(folder.root / name))
            yield name, copy[0], [place for _, place in listed], str(old)


def _replace(project: Project, output: Output, settings: list[Setting], written: Written, options: Options) -> None:
    path = output.path
    data = _proved(project, path, settings, written, options)
    with output.replacing() as scratch:
        if path.read_bytes() != project.folder.read_files[project.file]:
            raise CalcsError(f"{path} changed while it was being designed. Nothing was written: run the command again.")
        scratch.write_bytes(data)


def _proved(
    project: Project,
    path: Path,
    settings: list[Setting],
    written: Written,
    options: Options,
    only: frozenset[str] | None = None,
) -> bytes:
    try:
        data = edited(project.folder.read_files[project.file], settings)
    except LookupError as error:
        raise _unwritable(path, str(error)) from None
    _prove(project, Draft(path, YamlText(data, str(path)), only), path, written, options)
    return data


def _prove(project: Project, proof: Draft, path: Path, written: Written, options: Options) -> None:
    """Read the new file: it must be the old one with the picks in, and must check as the picks did."""
    designs = written.designs
    statuses = {one.id: design.status(one) for design in designs for one in design.results}
    if project.structures:  # the analysis is loaded only for a structure
        from calcs.design.structures.project import with_designs
        from calcs.structures.parts import with_parts

        project = with_designs(with_parts(project), written.structures)
        statuses |= {name: design.status(name) for design in written.structures for name in design.results}
    wanted = {entry.connection.id: entry.connection for entry in with_picks(project, designs).entries}
    try:
        again = open_project(proof)
        found = {entry.connection.id: entry.connection for entry in again.entries}
        differing = [name for name in wanted | found if repr(found.get(name)) != repr(wanted.get(name))]
        waiting = {entry.connection.id for entry in again.entries if entry.connection.left_open}
        members = (one for design in designs for one in design.members)
        held_up = {one.id for one in members if any(at.id in waiting for at in one.connection.at_joints)}
        proved = statuses.keys() - held_up
        for old, new in zip(project.structures, again.structures, strict=True):
            if _open_keys(old) != _open_keys(new):
                remedy = f"Design {old.id} in the same run, or give it its own detail."
                raise _unwritable(path, f"They would also fill what {old.id} leaves open, unchecked.", remedy)
        for one in every_result(selected(again, sorted(proved)), options) if proved and not differing else ():
            name = one.id if isinstance(one, StructureResult) else one.connection.id
            differing += [name] * (one.status != statuses[name])
    except InputError as error:
        raise _unwritable(
            path,
            Message(
                "It would not read back. {}: {}",
                error.problems[0].key,
                error.problems[0].cause,
                form="It would not read back. {1}",
            ),
        ) from None
    if differing or repr(again.settings) != repr(project.settings):
        raise _unwritable(path, f"{differing[0] if differing else 'The project'} would not read back as designed.")


def _open_keys(structure: Structure) -> object:
    return [(described.layers, described.node, key) for described, key in structure.left_open], structure.open_joints


def _unwritable(path: Path, cause: str, remedy: str = _WITHOUT_ALIASES) -> CalcsError:
    return CalcsError(Message("The picks cannot be put into {}. {} {} Nothing was written.", path, cause, remedy))
