"""The statics of a joint: the forces on its edge and on its cuts, case by case."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame.loading import TRIAL_FORCE, Loading, Loadings, Use, magnitude, pull_or_push
from calcs.checks.frame.support import edge_actions
from calcs.checks.joints.cases import CaseSet, named
from calcs.checks.joints.search import CaseSearch
from calcs.checks.working import BaseWork
from calcs.equations.decorator import Step
from calcs.equations.signature import Symbols
from calcs.geometry.frame import Frame
from calcs.limit_states import statics
from calcs.model.actions import Actions, Case
from calcs.results.checks import Heading, Tabulation
from calcs.results.connections import Statics
from calcs.results.demands import Demand
from calcs.results.figures import FreeBodyFigure
from calcs.units.kinds import FORCE, MOMENT, Traced

_NOISE = 1e-9  # kip: a force of nothing, but for rounding
_FEW = 100  # cases: so many are each worked, and more are searched


class Place(NamedTuple):
    """An edge or a cut. `actions` works the forces on it in one case, and `name` says where it is, if a sheet must."""

    actions: Callable[[Case], Actions]
    symbols: tuple[str, str, str] = ("V", "N", "M")
    name: str = ""


class JointForces:
    """`sets` has the cases of each method. A method with none gets a trial force, which only serves to find the strengths."""

    def __init__(self, calc: BaseCalculation, frame: Frame, sets: Mapping[Method, Sequence[CaseSet]]) -> None:
        self.calc, self.frame, self.work = calc, frame, BaseWork(calc)
        self.numbers = [str(number) for number in range(1, len(frame.members) + 1)]
        self.work.note(
            "x runs along the edge from its middle, and each γ from x. A work point is at x_0, and e behind the edge. "
            f"The members are {', '.join(f'{n}: {one.id}' for n, one in zip(self.numbers, frame.members, strict=True))}."
        )
        self.behind = self._behind()
        self.crossings = [self._crossing(i) for i in range(len(frame.members))]
        trial = named("trial force", [(TRIAL_FORCE[calc.system],)] * len(frame.members))
        self.sets = {method: own or [trial] for method, own in sets.items()}
        self.is_loaded = {method: bool(own) for method, own in sets.items()}
        self.on_edge = functools.cache(self.resultant)  # so that a sheet prints the steps of a case once
        self.demand = functools.cache(_demand)
        self.searches: dict[tuple[Method, tuple[Place, ...]], CaseSearch] = {}
        self.cases = {method: self._cases(method) for method in self.sets}
        self.edge = self.loadings([Place(self.on_edge)])

    def _behind(self) -> float:
        """How far the work point is behind the edge. That of a gusset is among the input."""
        y, t_f = self.frame.work_point[1], self.frame.edges[0].supporting.depth
        if not (self.frame.is_stem and self.frame.members and y > 0):
            return -y + 0.0
        return self.work.run(statics.behind_the_stem, label="Behind the stem's root", t_f=t_f, y_w=y + t_f)

    def _crossing(self, i: int) -> float:
        """Where a member's line crosses the edge."""
        member, number = self.frame.members[i], self.numbers[i]
        (x_0, _), names = member.work_point, {"s": f"s_{number}", "gamma": f"gamma_{number}"}
        label = f"Line of member {number}"
        return self.work.run(statics.crossing, label=label, symbols=names, x_0=x_0, e=self.behind, gamma=member.angle)

    def resultant(self, case: Case, shares: Sequence[float] | None = None, subscript: str = "") -> Actions:
        """The sum of the members' forces, or of a share of each, at the middle of the edge. A check prints it where it is needed."""
        forces = [share * force for share, force in zip(shares, case.forces, strict=True)] if shares else case.forces
        acting = [i for i, force in enumerate(forces) if force]
        if not acting:
            return Actions(case.label, 0)
        names: Symbols = {
            **{symbol: tuple(f"{symbol}_{self.numbers[i]}" for i in acting) for symbol in ("P", "gamma", "s")},
            **{symbol: symbol + subscript for symbol in "VNM"},
        }
        rows = [(forces[i], self.frame.members[i].angle, self.crossings[i]) for i in acting]
        return edge_actions(BaseWork(self.calc), case.label, rows, names)

    def count(self, method: Method) -> int:
        return sum(one.size for one in self.sets[method])

    def _size(self, forces: Loading | Actions) -> float:
        """The resultant on the edge, with its moment as a force, by which the cases are put in order."""
        N = forces.N if isinstance(forces, Loading) else abs(forces.P)
        across = statics.equivalent_force.plain(N, abs(forces.M), self.frame.edges[0].length or 1e9)
        return round(statics.resultant.plain(forces.V, across), 9)

    def _cases(self, method: Method) -> list[Case]:
        """Every case, the greatest on the edge first; or none, where they are too many to list."""
        # The search knows only the members' forces, and not a shear that goes with each case.
        if self.count(method) > _FEW and self.sets[method][0].own_shear is None:
            return []
        distinct: dict[object, Case] = {}
        for case in (case for one in self.sets[method] for case in one.cases() if any(case.forces)):
            distinct.setdefault((*(round(force, 9) for force in case.forces), case.own_shear), case)
        return sorted(distinct.values(), key=self._rank, reverse=True)

    def _rank(self, case: Case) -> tuple[float, float]:
        """Where the members balance each other and leave the edge no force, their own forces decide."""
        size = self._size(self.on_edge(case))
        return size, 0 if size else round(sum(map(abs, case.forces)), 9)

    def loadings(self, places: Sequence[Place]) -> Loadings:
        """The forces of every case at each of `places`."""

        def worst(method: Method, use: Use) -> Loading | None:
            return None if self.cases[method] else self._searched(method, tuple(places), use)

        listed = {}
        for method, cases in self.cases.items():
            listed[method] = [self._loading(method, case, place) for case in cases for place in places]
            if not cases:
                found = (self._searched(method, tuple(places), use) for use in self._maxima())
                listed[method] = list(dict.fromkeys(found))
        is_listed = all(self.cases.values())
        return Loadings(listed, None if is_listed else worst)

    def _maxima(self) -> list[Use]:
        """What a sheet says of all the cases: the greatest resultant, and the maximum of each force."""
        length = self.frame.edges[0].length or 1e9
        return [
            self._size,
            lambda one: one.V,
            lambda one: one.N if one.pulls else 0,
            lambda one: 0 if one.pulls else one.N,
            lambda one: one.M,
            lambda one: pull_or_push(BaseWork(self.calc), one, length, pulls=False)[0],
        ]

    def _searched(self, method: Method, places: tuple[Place, ...], use: Use) -> Loading:
        if (method, places) not in self.searches:
            count = len(self.frame.members)
            units = [Case("", tuple(float(i == j) for j in range(count))) for i in range(count)]
            on_places = [[place.actions(unit) for unit in units] for place in places]
            self.searches[method, places] = CaseSearch(self.sets[method], on_places)
        any_force = self.demand(Case("", (1.0,)))

        def use_of(forces: Actions) -> float:
            return use(
                Loading(
                    abs(forces.V),
                    abs(forces.P),
                    abs(forces.M),
                    forces.P > -_NOISE,
                    any_force,
                    M_is_positive=forces.M >= 0,
                )
            )

        found = self.searches[method, places].worst(functools.cache(use_of))
        return self._loading(method, found.case, places[found.place])

    def _loading(self, method: Method, case: Case, place: Place) -> Loading:
        actions, (V, N, M) = place.actions(case), place.symbols
        return Loading(
            magnitude(self.work, actions.V, V),
            magnitude(self.work, actions.P, N),
            magnitude(self.work, actions.M, M, moment=True),
            pulls=actions.P > -_NOISE,
            demand=self.demand(case),
            is_applied=self.is_loaded[method],
            place=place.name,
            M_is_positive=actions.M >= 0,
        )

    def statics(self, before: str, interfaces: Mapping[str, Loadings]) -> Statics:
        """The greatest case worked, with its equilibrium; then a table of each case that governs a check."""
        for method, (greatest, *_) in self.edge.items():
            assert greatest.demand.case
            if len(self.sets) > 1:
                self.work.add(Heading(method))
            self._work_the_greatest(method, greatest.demand.case)
            self._tabulate(method, greatest.demand.case)
        return Statics("", tuple(self.work.items), before, {name: one.leading() for name, one in interfaces.items()})

    def _work_the_greatest(self, method: Method, case: Case) -> None:
        work, frame, edge = self.work, self.frame, self.on_edge(case)
        which = ", which gives the edge its maximum force" if self._size(edge) else ", where the members balance"
        work.note(f"Under {case.label}{which}. Tension is positive.")
        if method == self.calc.methods[0]:
            work.add(FreeBodyFigure(case.forces, ((edge.V, edge.P, edge.M),), f"Forces on the plate, {method}"))
        for force in (edge.V, edge.P, edge.M):
            if isinstance(force, Traced) and isinstance(force.origin, Step):
                work.add(force.origin)
        if len({member.work_point for member in frame.members}) == 1:
            (x_0, _), names = frame.work_point, {"F": ("V", "N"), "a": ("e", "x_0")}
            forces = [(edge.V, self.behind), (edge.P, x_0)]
            work.run(statics.moment_sum, label="Equilibrium: M again", symbols=names, forces=forces, couples=[])

    def _tabulate(self, method: Method, greatest: Case) -> None:
        count = len(self.cases[method]) or self.count(method)
        if count == 1:
            return
        demands = (check.demands.get(method) for check in self.calc.checks.values())
        cases = {greatest, *(demand.case for demand in demands if demand and demand.case)}
        order = self.cases[method] or sorted(cases, key=lambda case: (-self._size(self.on_edge(case)), case))
        used = [(case, self.on_edge(case)) for case in order if case in cases]
        self.work.note(f"Of {count} cases, these govern a check:")
        columns = (*((f"P_{number}", FORCE) for number in self.numbers), ("V", FORCE), ("N", FORCE), ("M", MOMENT))
        rows = tuple((*case.forces, edge.V, edge.P, edge.M) for case, edge in used)
        self.work.add(Tabulation("Case", columns, rows, labels=tuple(case.label for case, _ in used)))


def _demand(case: Case) -> Demand:
    """The greatest force in any member, which stands for the case where a check is an interaction."""
    greatest = max(case.forces, key=abs)
    return Demand("", "tension" if greatest > 0 else "compression", "P", abs(greatest), case.label, case=case)
