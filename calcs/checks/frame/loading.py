"""The forces on one edge or cut under each load case, and the two ways to check them: one force, or an interaction."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from calcs.catalog.combinations import Method
from calcs.checks.frame.provisions import Provision
from calcs.checks.working import BaseWork, available_symbol
from calcs.equations.decorator import Step, symbol_of
from calcs.limit_states import edges, statics
from calcs.results.checks import Check, Heading, Measured, Note, Values
from calcs.results.demands import SENSES, Demand, Resists
from calcs.results.names import Title
from calcs.units.kinds import COUPLE, FORCE, KN, Traced

TRIAL_FORCE = {"US": 100.0, "SI": 100 * KN}
_NOTHING = 1e-9  # kip


class Loading(NamedTuple):
    """The forces on an edge under one load case, as magnitudes: V along the edge, N across it, and the moment M.

    `pulls` says that N is a tension, and `demand` is the connection's force that causes all three. A loading that is not
    applied is compared with nothing: it only shows what force the connection would allow. At a joint, `place` says in words
    which of several cuts this is. A loading that `is_own` does not follow from the member's axial force, as at a beam's end:
    its `demand` is its own resultant.
    """

    V: float
    N: float
    M: float
    pulls: bool
    demand: Demand
    is_applied: bool = True
    place: str = ""
    M_is_positive: bool = True
    is_own: bool = False

    @property
    def has_force(self) -> bool:
        """Whether any of the three forces is more than rounding."""
        return max(self.V, self.N, self.M) > _NOTHING

    @property
    def values(self) -> Values:
        """The three forces, as the results give them."""
        return {"V": Measured(self.V, FORCE), "N": Measured(self.N, FORCE), "M": Measured(self.M, COUPLE)}


Use = Callable[[Loading], float]  # the share of a check's strength that a loading uses
W = TypeVar("W", bound=BaseWork)
# Works the force that a check resists, and gives its symbol.
Force = Callable[[W, Method, Loading], tuple[float, str]]
# Works the member's force at which an interaction reaches 1, and gives the values that the check reports.
Strength = Callable[[W, Method, Loading], tuple[float, Values]]
# Works a check's available strength with its stiffeners, from that without them.
Stiffen = Callable[[BaseWork, Method, float], float]


@dataclass(frozen=True)
class Loadings:
    """Every loading of one edge or cut, by method, with the leading one first.

    Where there are too many to list, `listed` has only the maximum of each force, and `search` finds the worst for a check.
    """

    listed: Mapping[Method, Sequence[Loading]]
    search: Callable[[Method, Use], Loading | None] | None = None

    def items(self) -> Iterable[tuple[Method, Sequence[Loading]]]:
        """Each method with its listed loadings."""
        return self.listed.items()

    def each(self) -> Iterator[Loading]:
        """The listed loadings of all methods."""
        return (one for every in self.listed.values() for one in every)

    def where(self, test: Callable[[Loading], object]) -> Loadings | None:
        """The loadings that pass a test, or None if any method is left without one."""
        kept = {method: [one for one in every if test(one)] for method, every in self.items()}
        return Loadings(kept) if all(kept.values()) else None

    def candidates(self, method: Method, use: Use) -> Sequence[Loading]:
        """The listed loadings, with the worst that the search finds. The one that governs is among them."""
        worst = self.search(method, use) if self.search else None
        return [*self.listed[method], worst] if worst else self.listed[method]

    def leading(self) -> dict[Method, Values]:
        """The forces of each method's leading loading, as the results give them."""
        return {method: every[0].values for method, every in self.items() if every[0].is_applied}


def shear_of(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
    """The shear along the edge, and its symbol."""
    return loading.V, "V"


def normal_of(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
    """The normal force across the edge, and its symbol."""
    return loading.N, "N"


def equivalent(work: BaseWork, loading: Loading, length: float, symbol: str = "L") -> tuple[float, str]:
    """The equivalent normal force and its symbol: N with the moment, on the half of the edge where the two add."""
    if not loading.M:
        return loading.N, "N"
    return work.run(statics.equivalent_force, symbols={"L": symbol}, N=loading.N, M=loading.M, L=length), "N_e"


def equivalent_on(length: float) -> Force[BaseWork]:
    """The equivalent normal force, as the force that a check of an edge of this length resists."""
    return lambda work, method, loading: equivalent(work, loading, length)


def pull_or_push(work: BaseWork, loading: Loading, length: float, pulls: bool, symbol: str = "L") -> tuple[float, str]:
    """The equivalent normal force in one sense, a pull or a push, and its symbol. The moment alone may cause it.

    `symbol` is that of the length.
    """
    if loading.pulls == pulls:
        return equivalent(work, loading, length, symbol)
    if statics.relieved_force.plain(loading.N, loading.M, length) <= 0:
        return 0, "N_e"
    label = f"{'Pull' if pulls else 'Push'} from the moment"
    sizes = {"N": loading.N, "M": loading.M, "L": length}
    return work.run(statics.relieved_force, label=label, symbols={"L": symbol}, **sizes), "N_e"


def force_at_factor(work: BaseWork, loading: Loading, k: float) -> float:
    """The member's force when the loading is multiplied by `k`."""
    return work.run(edges.scaled_force, symbols={"P": loading.demand.symbol}, k=k, P=loading.demand.required)


def magnitude(work: BaseWork, value: float, symbol: str, moment: bool = False) -> float:
    """The absolute value of a force or a moment. That of a negative one is worked on a line of its own."""
    if value >= 0:
        return value
    if value > -_NOTHING:
        return 0.0
    symbol = symbol_of(value, symbol)
    if moment:
        step = work.step(statics.opposite_moment, symbols={"M": symbol, "M_m": f"|{symbol}|"}, M=value)
    else:
        step = work.step(statics.opposite_force, symbols={"F": symbol, "F_m": f"|{symbol}|"}, F=value)
    return Traced(step.value, step)


def _say_which(work: BaseWork, method: Method, worst: Loading, leading: Loading, by_load: bool = False) -> None:
    """Note on the sheet which method and which load case the working that follows is for."""
    if len(work.calc.methods) > 1:
        work.add(Heading(method))
    if worst.demand.case and worst.is_applied:
        where = f", on {worst.place}" if worst.place else ""
        whose = "any member" if worst.demand.case.forces[1:] else "the member"
        meaning_of_P = f" P is then the maximum force in {whose}." if by_load else ""
        work.add(Note(f"Under {worst.demand.source}{where}.{meaning_of_P}", names_case=True))
    elif worst.is_own:
        if worst.is_applied:
            work.add(Note(f"Under {worst.demand.source}.", names_case=True))
    elif worst.demand is not leading.demand:
        work.add(Note(f"Under the connection's {worst.demand.sense}.", names_case=True))


def _worst(uses: Sequence[tuple[Loading, float]]) -> Loading:
    """The applied loading with the greatest use, or the first of several that tie. If none is applied, the worst of all."""
    applied = [(one, use) for one, use in uses if one.is_applied]
    return max(applied or uses, key=lambda pair: round(pair[1], 9))[0]


def _demand(work: BaseWork, loading: Loading, force: float, symbol: str) -> Demand | None:
    if not work.calc.forces:
        return None
    return replace(loading.demand, symbol=symbol, required=force if loading.is_applied else 0.0)


def available_strength(
    work: BaseWork, method: Method, nominal: float, provision: Provision, stiffen: Stiffen | None
) -> tuple[float, str]:
    """A check's available strength with any stiffeners, and its symbol."""
    own = work.available(method, nominal, work.calc.factors[provision.factors])
    stiffened = stiffen(work, method, own) if stiffen else own
    return stiffened, available_symbol(method, "R_n") if stiffened is own else "R_c"


def against_force(
    work: W,
    title: Title | str,
    provision: Provision,
    loadings: Loadings,
    force: Force[W],
    nominal: float,
    values: Values | None = None,
    stiffen: Stiffen | None = None,
) -> Check:
    """Finish a check that compares one nominal strength with one force on the edge, under the worst loading."""

    def size(method: Method, loading: Loading) -> float:
        return max(0.0, force(work.draft(), method, loading)[0])

    for method, (leading, *_) in loadings.items():
        sizes = [(one, size(method, one)) for one in loadings.candidates(method, functools.partial(size, method))]
        worst = _worst(sizes)
        _say_which(work, method, worst, leading)
        required, symbol = force(work if worst.is_applied else work.draft(), method, worst)
        if isinstance(required, Traced) and isinstance(required.origin, Step) and required.origin not in work.items:
            work.add(required.origin)  # a sheet prints it only the first time
        available, named = available_strength(work, method, nominal, provision, stiffen)
        demand = _demand(work, worst, required if required > _NOTHING else 0.0, symbol)
        work.compare_with(method, demand, available, named)
        # Part of the force may not come from the member, as a beam's own reaction does not.
        steady = size(method, worst._replace(V=0, N=0, M=0))
        spare = max(available - steady, _NOTHING)
        loaded = [(one, found - steady) for one, found in sizes if found - steady > _NOTHING]
        _limits(work, method, [(one, one.demand.required * spare / caused) for one, caused in loaded])
    return _finish(work, title, provision, nominal, values or {})


def against_load(work: W, title: Title | str, provision: Provision, loadings: Loadings, strength: Strength[W]) -> None:
    """Finish a check of an interaction, by comparing the member's force with that at which the interaction reaches 1."""

    def use(method: Method, loading: Loading) -> float:
        return loading.demand.required / strength(work.draft(), method, loading)[0] if loading.has_force else 0

    factors, by_method = work.calc.factors[provision.factors], []
    for method, (leading, *_) in loadings.items():
        every = [one for one in loadings.candidates(method, functools.partial(use, method)) if one.has_force]
        if not every:
            return
        limits = [(one, strength(work.draft(), method, one)[0]) for one in every]
        worst = _worst([(one, one.demand.required / limit) for one, limit in limits])
        _say_which(work, method, worst, leading, by_load=True)
        available, values = strength(work, method, worst)
        work.compare_with(method, _demand(work, worst, worst.demand.required, worst.demand.symbol), available)
        _limits(work, method, limits)
        work.is_as_member_force |= not worst.is_own
        nominal = available / factors.phi if method == "LRFD" else available * factors.omega
        by_method.append((nominal, values))
    _finish(work, title, provision, *by_method[0])


def _limits(work: BaseWork, method: Method, found: Sequence[tuple[Loading, float]]) -> None:
    """Keep the least force in the member that uses the check up, in each sense. A joint's case has no one sense."""
    found = [(one, limit) for one, limit in found if not one.is_own]
    for sense in SENSES:
        if limits := [limit for one, limit in found if one.demand.sense == sense or one.demand.case]:
            work.limits[method, sense] = min(limits)


def _finish(work: BaseWork, title: Title | str, provision: Provision, nominal: float, values: Values) -> Check:
    check = work.finish(title, work.cite(*provision.clauses), Resists.EITHER, nominal, values)
    if not work.limits:  # no force of the member's reaches it
        check = work.calc.checks[check.key] = replace(check, resists=None)
    return check


def load_factor(use: Callable[[float], float]) -> float:
    """The factor on the load at which `use` reaches 1, found by bisection. `use` must start below 1 and grow."""
    low, high = 0.0, 1.0
    while use(high) < 1:
        low, high = high, 2 * high
    while high - low > 1e-12 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if use(middle) < 1 else (low, middle)
    return low
