"""Check every connection and print the results, with no PDF."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from calcs.cli.common import exit_status, json_argument, plugin_argument, print_json, project_arguments, warn
from calcs.errors import printable

if TYPE_CHECKING:
    from calcs.checks.calculation import Options
    from calcs.design.remedies import Remedies, Remedy
    from calcs.project.model.project import Project
    from calcs.results.connections import Result


def configure(parser: argparse.ArgumentParser) -> None:
    project_arguments(parser)
    json_argument(parser)
    parser.add_argument("--show", action="store_true", help="print every check and its equations")
    plugin_argument(parser)


class Advisor:
    """Finds the remedies for a result. The search for them is loaded by the first connection that is NG.

    A part of a structure has none, since a change to it would change its forces. The project is the whole one, so
    that a member's remedies are tried at its joints whichever connections are chosen.
    """

    def __init__(self, project: Project, options: Options) -> None:
        self.options, self.joints = options, project.joints
        self.find: Remedies | None = None
        self.parts = {entry.connection.id for entry in project.entries if entry.structure}

    def advises(self, result: Result) -> bool:
        return result.status == "NG" and result.connection.id not in self.parts

    def remedies(self, result: Result) -> list[Remedy]:
        if not self.advises(result):
            return []
        from calcs.design.remedies import Remedies

        self.find = self.find or Remedies(self.options, self.joints)
        return self.find(result)


def remedy_lines(result: Result, remedies: list[Remedy]) -> list[str]:
    from calcs.report.terminal import columns
    from calcs.report.wording import ratio_text

    name = printable(result.connection.id)
    if not remedies:
        return ["", f"{name}: no single change was found that passes. Leave values open and run 'calcs design'."]
    rows = [(one.description, f"{one.key}: {one.value}", f"ratio {ratio_text(one.ratio)}") for one in remedies]
    outcome = "passes" if all(one.passes for one in remedies) else "is no longer NG"
    return ["", f"{name} {outcome} with any one of these:", *(f"  {line}" for line in columns(rows))]


def run(args: argparse.Namespace) -> int:
    from calcs.api import prepared
    from calcs.checks.project import every_result, open_project
    from calcs.report import terminal
    from calcs.report.as_json import connection_json, project_json, structure_json
    from calcs.report.structure_text import structure_lines, structure_row
    from calcs.results.checks import worst
    from calcs.results.structures import StructureResult

    whole = open_project(args.project)
    project, plugins = prepared(whole, args.only, args.plugin)
    options = plugins()
    connections, rows, details, advice, statuses = [], [], [], [], []
    warnings = list(project.warnings)
    advisor = Advisor(whole, options)
    for result in every_result(project, options):
        statuses.append(result.status)
        if isinstance(result, StructureResult):
            warnings += [f"{result.id}: {sentence}" for sentence in result.warnings]
            connections.append(structure_json(result))
            rows.append(structure_row(result))
            details += [*structure_lines(result, args.show), ""]
            if result.status == "NG":
                advice += ["", f"{printable(result.id)}: to size its members, leave them open and run 'calcs design'."]
            continue
        remedies = advisor.remedies(result)
        warnings += [f"{result.connection.id}: {sentence}" for sentence in result.warnings]
        if args.json:
            connections.append(connection_json(result) | {"remedies": [one.as_json() for one in remedies]})
            continue
        rows.append(terminal.ranked(result))
        if advisor.advises(result):
            advice += remedy_lines(result, remedies)
        if args.show or result.connection.id in args.only or len(project.entries) == 1:
            details += [*terminal.limit_states(result), *(terminal.equations(result) if args.show else ()), ""]
    warn(warnings)
    if args.json:
        print_json(project_json(connections) | ({"columns": project.column_maps} if project.column_maps else {}))
    else:
        columns = [printable(f"Columns of {line}") for line in project.column_maps]
        table = terminal.columns([terminal.HEADER, *(one.row for one in rows)], terminal.FIGURES)
        print("\n".join([*columns, *details, *table, *advice, *terminal.tally(rows, len(project.structures))]))
    return exit_status(worst(statuses))
