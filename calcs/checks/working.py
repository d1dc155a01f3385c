"""Recording one check: its equations as they run, then its verdict."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Self

from calcs.advice import Advised, Sentence, statement_of
from calcs.catalog.combinations import Method
from calcs.catalog.editions import Factors
from calcs.catalog.references import Ref, cite
from calcs.checks.calculation import BaseCalculation, Calculation
from calcs.equations.decorator import LimitState, Step
from calcs.equations.signature import Symbols
from calcs.errors import Refusal
from calcs.geometry.layout import Fastening
from calcs.limit_states import areas, strength
from calcs.model.parts import Role
from calcs.results.checks import Alternative, Check, Heading, Item, Measured, Note, Rule, Status, Values, Verdict, worst
from calcs.results.demands import BendingDemand, Demand, Resists, Sense
from calcs.results.names import CheckId, Title, in_sentence
from calcs.units.kinds import FORCE, LENGTH, Kind, Traced, at_least, at_most


def available_symbol(method: Method, nominal: str) -> str:
    return f"phi__{nominal}" if method == "LRFD" else f"{nominal}/Omega"


_LEADS = dict.fromkeys((Role.LINK, Role.LINK_BOLTS, Role.LINK_WELDS), "Link to gusset:")
_LEADS |= {role: f"{role.label} edge:" for role in (Role.BEAM_1, Role.BEAM_2)} | {Role.BEAM_END: "Beam end:"}


class BaseWork:
    """The working of one check. Without a `limit_state` it is a draft, or belongs to no check."""

    def __init__(
        self, calc: BaseCalculation, part: Role = Role.MEMBER, limit_state: str = "", *, detailing: bool = False
    ) -> None:
        self.calc, self.id = calc, CheckId(part, limit_state, detailing)
        self.items: list[Item] = []
        self.strengths: dict[Method, float] = {}
        self.demands: dict[Method, Demand] = {}
        self.bending_demands: dict[Method, BendingDemand] = {}
        self.limits: dict[tuple[Method, Sense], float] = {}
        self.is_as_member_force = False

    def cite(self, *refs: Ref) -> str:
        """The clauses of these topics in the connection's edition. Any other text must be given as a `Citation`."""
        return ", ".join(dict.fromkeys(filter(None, (cite(ref, self.calc.edition.name) for ref in refs))))

    # `| Any` lets a call pass **sizes, which mypy matches against every keyword that the call leaves out.
    def step(
        self,
        equation: LimitState,
        *,
        ref: Ref | Any = None,
        label: str | Any = "",
        symbols: Symbols | Any = None,
        **arguments: Any,
    ) -> Step:
        """Work an equation, and leave it off the sheet."""
        if self.calc.options.override:
            arguments = self.calc.options.override(self.id, equation, arguments)
        clause = cite(equation.source.pick(ref), self.calc.edition.name)
        return Step(equation, arguments, equation.plain(**arguments), clause, label, symbols or {})

    def run(
        self,
        equation: LimitState,
        *,
        ref: Ref | Any = None,
        label: str | Any = "",
        symbols: Symbols | Any = None,
        **arguments: Any,
    ) -> float:
        """Work an equation and print it, with its own reference. `ref` chooses one, if the equation lists several."""
        step = self.step(equation, ref=ref, label=label, symbols=symbols, **arguments)
        self.items.append(step)
        return Traced(step.value, step)

    def once(self, key: object, compute: Callable[[], float]) -> float:
        """Work a value that several checks use. Whichever asks first works it, so it is printed once."""
        return self.calc.once(key, compute)

    def draft(self) -> Self:
        """The same check, for working that is only tried and is not printed."""
        return type(self)(self.calc, self.id.part, self.id.limit_state, detailing=self.id.is_detailing)

    def title(self, limit_state: str, detail: str = "") -> Title:
        """A title that starts with the part's label, as "Gusset block shear" does."""
        return Title(limit_state, self.id.part.label, detail=detail)

    def _named(self, title: Title | str) -> Title:
        """A link and a horizontal gusset are fastened twice, so a title that does not name its part says which is meant."""
        name = title if isinstance(title, Title) else Title(in_sentence(title))
        return name if name.lead else name._replace(lead=_LEADS.get(self.id.part, ""))

    def note(self, text: Sentence) -> None:
        self.items.append(Note(statement_of(text), text.advice if isinstance(text, Advised) else ""))

    def add(self, item: Item) -> None:
        self.items.append(item)

    def available(self, method: Method, nominal: float, factors: Factors, symbol: str = "R_n", name: str = "") -> float:
        names = {"R_n": symbol, "R_c": name or available_symbol(method, symbol)}
        if method == "LRFD":
            return self.run(strength.design_strength, symbols=names, phi=factors.phi, R_n=nominal)
        return self.run(strength.allowable_strength, symbols=names, R_n=nominal, Omega=factors.omega)

    def strength(
        self,
        title: Title | str,
        clause: str,
        resists: Resists,
        nominal: float,
        factors: Factors,
        values: Values,
        symbol: str = "R_n",
        alternatives: Sequence[Alternative] = (),
    ) -> Check:
        """Finish a strength check whose available strength is its nominal one, factored."""
        if nominal <= 0:
            raise Refusal(
                self.id.part.key, f"{self._named(title).text}: no steel is left.", "Check the holes and the sizes."
            )
        for method in self.calc.methods:
            self.compare(
                method, resists, self.available(method, nominal, factors, symbol), available_symbol(method, symbol)
            )
        return self.finish(title, clause, resists, nominal, values, alternatives)

    def compare(self, method: Method, resists: Resists, available: float, symbol: str = "R_c") -> None:
        self.compare_with(method, self.calc.forces.on(resists, method), available, symbol)

    def compare_with(self, method: Method, demand: Demand | None, available: float, symbol: str = "R_c") -> None:
        """The one place where a strength meets its force."""
        self.strengths[method] = available
        if demand:
            self.demands[method] = demand
            names = {"P_r": demand.symbol, "R_c": symbol}
            step = self.step(
                strength.strength_ratio, label=f"Ratio, {method}", symbols=names, P_r=demand.required, R_c=available
            )
            self.add(Verdict(method, step, "OK" if at_most(step.value, 1) else "NG"))

    def judge(self, method: Method, demand: BendingDemand, available: float, ratio: Step, fails: bool = False) -> None:
        """Give the verdict of a check of bending, whose `ratio` is already worked. One that `fails` is NG at any ratio."""
        self.strengths[method], self.bending_demands[method] = available, demand
        self.add(Verdict(method, ratio, "OK" if at_most(ratio.value, 1) and not fails else "NG"))

    def finish(
        self,
        title: Title | str,
        clause: str,
        resists: Resists | None,
        nominal: float | None,
        values: Values,
        alternatives: Sequence[Alternative] = (),
        kind: Kind = FORCE,
    ) -> Check:
        """Finish a strength check, once each method has been compared."""
        verdicts = [item for item in self.items if isinstance(item, Verdict)]
        check = Check(
            self.id,
            self._named(title),
            clause,
            worst(verdict.status for verdict in verdicts),
            tuple(self.items),
            values,
            nominal,
            self.strengths,
            {verdict.method: verdict.step.value for verdict in verdicts},
            tuple(alternatives),
            resists=resists,
            required={method: one.required for method, one in (self.demands or self.bending_demands).items()},
            demands=self.demands,
            limits=self.limits,
            kind=kind,
            bending_demands=self.bending_demands,
            is_as_member_force=self.is_as_member_force,
        )
        self.calc.checks[self.id.key] = check
        return check

    def limit(self, title: Title | str, clause: str, rules: Sequence[Rule], values: Values | None = None) -> None:
        """Finish a dimensional check. Its values are those of the worst place."""

        def badness(rule: Rule) -> tuple[int, float]:
            return ("OK", "WARN", "INCOMPLETE", "NG").index(rule.status), rule.use

        rule = max(rules, key=badness)
        found = {"provided": Measured(rule.provided, rule.kind), **(values or {})}
        if rule.limit is not None:
            found["limit"] = Measured(rule.limit, rule.kind)
        self.calc.checks[self.id.key] = Check(
            self.id, self._named(title), clause, rule.status, tuple(self.items), found, rules=tuple(rules)
        )


class Work(BaseWork):
    """The working of a check of a member or its end, whose force may be shared by several elements."""

    calc: Calculation

    def by_element(
        self, one: Callable[[Fastening], tuple[float, Values]], only: Sequence[Fastening] = ()
    ) -> tuple[float, Values]:
        """The strength of the whole that the weakest element allows, and that element's values."""
        fastenings = self.calc.layout.fastenings
        if len(fastenings) == 1:
            return one(fastenings[0])
        found = []
        for fastening in only or fastenings:
            self.add(Heading(fastening.element.name.capitalize()))
            nominal, values = one(fastening)
            found.append((nominal, self.share(fastening), values))
        self.add(Heading("All elements"))
        self.note("R_e is the nominal strength that is found above for each element, and k_e is that element's share.")
        whole = self.run(strength.whole_strength, elements=[(nominal, share) for nominal, share, _ in found])
        return whole, min(found, key=lambda row: row[0] / row[1])[2]

    def element_area(self, fastening: Fastening) -> float:
        n, b, t = fastening.element.rectangle
        label = f"Area of the {fastening.element.name}"
        return self.once(
            ("area", fastening.element.key),
            lambda: self.run(areas.plate_area, label=label, symbols={"A_g": "A_c"}, n=n, b=b, t=t),
        )

    def share(self, fastening: Fastening) -> float:
        """The part of the force that an element carries, by gross area."""

        def compute() -> float:
            every = [self.element_area(other) for other in self.calc.layout.fastenings]
            return self.run(areas.force_share, A_c=self.element_area(fastening), elements=every, symbols={"A": "A_c"})

        return self.once(("share", fastening.element.key), compute)


def no_less(place: str, provided: float, limit: float, otherwise: Status = "NG", kind: Kind = LENGTH) -> Rule:
    return Rule(place, provided, True, limit, kind, "OK" if at_least(provided, limit) else otherwise)


def no_more(place: str, provided: float, limit: float, otherwise: Status = "NG", kind: Kind = LENGTH) -> Rule:
    return Rule(place, provided, False, limit, kind, "OK" if at_most(provided, limit) else otherwise)
