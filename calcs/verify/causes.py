"""The search for the mistakes that reproduce a hand value.

With enough mistakes something fits any number, so a fit must be both close and rare.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from calcs.advice import Advised, Sentence
from calcs.equations.decorator import LimitState, Step
from calcs.limit_states.buckling import least_stress
from calcs.message import Message
from calcs.report.wording import listed
from calcs.results.checks import Check, Measured
from calcs.results.figures import Figure
from calcs.results.names import CheckId
from calcs.units.format import quantity
from calcs.units.kinds import same
from calcs.verify.hand import HandValue
from calcs.verify.mistakes.mistake import Arguments, Mistake, steps_of
from calcs.verify.targets import check_at
from calcs.verify.trials import Trial, Trials

# A fit is within half of the last digit typed, plus a share of the value for rounding along the way.
ALONG_THE_WAY = {1: 0.0015, 2: 0.0005}  # by the number of mistakes
COARSEST_DIGIT = 0.015  # of the value
# Pairs are named only where their fits cover little of the values near the hand value.
NEAR, GREATEST_COVER = 0.15, 0.15


@dataclass(frozen=True)
class Cause:
    """One explanation of a hand value.

    `mistakes` are the names of its rows in the table, and `figures` are the paths or blocks that they took, each with its check.
    """

    said: Sentence
    mistakes: tuple[str, ...]
    figures: tuple[tuple[CheckId, Figure], ...] = ()

    @property
    def sentence(self) -> str:
        """As the user is told it."""
        return str(self.said)


def window(hand: HandValue, mistakes: int = 1) -> float:
    """How far from a hand value a trial with this many mistakes may lie, and still fit it."""
    size = abs(hand.number)
    return min(hand.rounding, COARSEST_DIGIT * size) + ALONG_THE_WAY[mistakes] * size


class Search:
    """The search for the causes of one hand value.

    `earlier` are the hand values that go into `hand`. They confirm a mistake, or rule it out.
    """

    def __init__(self, trials: Trials, hand: HandValue, earlier: Sequence[HandValue], tolerance: float) -> None:
        self.trials, self.hand, self.earlier, self.tolerance = trials, hand, earlier, tolerance
        self.target, self.right = hand.target, trials.right

    def causes(self) -> list[Cause]:
        singles = self.trials.singles(self.target)
        fitting = self.fitting(singles)
        if whole := [trial for trial in fitting if self.accounts_for_all(trial)]:
            return self.worded(self.rounding_before(whole) or whole)
        pairs = list(self.trials.pairs(self.target, singles))
        related = [trial for trial in pairs if trial.rows[0].topic and trial.rows[0].topic == trial.rows[1].topic]
        if not self.accounts_for_all(self.right):
            # The two calculations part before this value, and a pair that gives every figure is no coincidence.
            whole = [trial for trial in self.fitting(pairs) if self.accounts_for_all(trial)]
            if found := whole or self.fitting(self.carried(self.earlier)) or fitting:
                return self.worded(found)
        for tier in (self.carried(self.earlier), related, pairs):
            if (found := self.fitting(tier)) and (len(tier) == 1 or self.cover(tier) <= GREATEST_COVER):
                return self.worded(found)
        return []

    def window(self, mistakes: int) -> float:
        return window(self.hand, mistakes)

    def fitting(self, trials: Iterable[Trial]) -> list[Trial]:
        computed = self.right.at(self.target) or 0

        def fits(trial: Trial) -> bool:
            value = trial.at(self.target)
            if value is None or not trial.moves(self.target, self.right):
                return False
            off = abs(value - self.hand.number)
            return off <= self.window(len(trial.mistakes)) and off < abs(computed - self.hand.number)

        return [trial for trial in trials if fits(trial) and not self.ruled_out(trial)]

    def gives(self, trial: Trial, hand: HandValue) -> bool:
        value = trial.at(hand.target)
        return value is not None and hand.agrees(value, self.tolerance)

    def ruled_out(self, trial: Trial) -> bool:
        """Whether the mistake would have changed an earlier figure to one that the hand calculation does not have."""
        return any(trial.moves(hand.target, self.right) and not self.gives(trial, hand) for hand in self.earlier)

    def accounts_for_all(self, trial: Trial) -> bool:
        return all(self.gives(trial, hand) for hand in self.earlier)

    def cover(self, pairs: Sequence[Trial]) -> float:
        """The share of the values near the hand value that one of these pairs would fit."""
        reach = NEAR * abs(self.hand.number)
        values = {trial.at(self.target) for trial in pairs if not self.ruled_out(trial)}
        near = {round(value, 6) for value in values if value is not None and abs(value - self.hand.number) <= reach}
        return len(near) * self.window(2) / reach if reach else 1

    def rounding_before(self, mistaken: Sequence[Trial]) -> list[Trial]:
        """The trial with the hand's rounded values carried forward, if that explains the value.

        Rounding is a likelier cause than a mistake that changes none of the values that agree.
        """
        agreeing = [hand for hand in self.earlier if self.gives(self.right, hand)]
        if any(trial.moves(hand.target, self.right) for trial in mistaken for hand in agreeing):
            return []
        return [trial for trial in self.fitting(self.carried(agreeing)) if self.accounts_for_all(trial)]

    def carried(self, values: Sequence[HandValue]) -> list[Trial]:
        """The calculation with the hand's own intermediate values put in, whatever their cause."""
        result, put, names = self.right.result, dict[tuple[CheckId, LimitState, str], float](), {}
        for hand in values:
            check = check_at(result, hand.target)
            if check is None or not hand.target.intermediate:
                continue
            own = check.values[hand.target.field].value
            for step in steps_of(check):
                for name in (name for name, value in step.arguments.items() if _is(value, own)):
                    put[check.id, step.equation, name] = hand.number
                    if not hand.within(own, ALONG_THE_WAY[2]):
                        names[hand.key] = f"{hand.target.field} = {hand.typed}"

        def override(check: CheckId, equation: LimitState, arguments: Arguments) -> Arguments:
            return {name: put.get((check, equation, name), value) for name, value in arguments.items()}

        def edit(check: Check) -> Check:
            own = [hand for hand in values if hand.target.check == check.id and hand.target.intermediate]
            typed = {hand.target.field: Measured(hand.number, hand.target.kind) for hand in own if hand.target.kind}
            return replace(check, values=check.values | typed)

        sentence = f"It follows from the hand calculation's own {' and '.join(names.values())}"
        mistake = Mistake(sentence, override=override, edit=edit)
        run = self.trials.run((mistake,), self.target.method) if names else None
        return [Trial(run, (mistake,))] if run else []

    def worded(self, trials: Sequence[Trial]) -> list[Cause]:
        """The trials as causes, the nearest first. Trials with the same sentence and the same result make one cause."""
        alike: dict[tuple[str, ...], list[Trial]] = {}
        for trial in sorted(trials, key=lambda trial: round(abs((trial.at(self.target) or 0) - self.hand.number), 9)):
            alike.setdefault((self.outcome(trial), *(mistake.sentence for mistake in trial.mistakes)), []).append(trial)
        causes = []
        for (gives, *sentences), group in alike.items():
            filled = [
                sentence.replace("{}", listed((trial.mistakes[i].which for trial in group), "or"))
                for i, sentence in enumerate(sentences)
            ]
            ending = f"Together they give {gives}." if filled[1:] else f"That gives {gives}."
            figures = {mistake.which: mistake.figure for trial in group for mistake in trial.mistakes if mistake.figure}
            names = tuple(row.name for row in group[0].rows)
            keys = [one.confused[1].field for trial in group for one in trial.mistakes if one.confused]
            advice = (
                Message("Its key is {}.", listed(keys, "or"), form="Choose that one from the list instead.")
                if keys and not self.target.check
                else ""
            )
            causes.append(Cause(Advised(". ".join([*filled, ending]), advice), names, tuple(figures.values())))
        return causes

    def outcome(self, trial: Trial) -> str:
        """What the trial gives. Another edition may differ in anything, so its changed values are named too."""
        system, check = trial.result.connection.units, self.target.check
        text = quantity(trial.at(self.target) or 0, self.hand.shown_as, system)
        if not check or self.target.intermediate or not trial.mistakes[0].edition:
            return text
        values, right = trial.result.checks[check.key].values, self.right.result.checks[check.key].values
        changed = [name for name in values if name in right and not same(values[name].value, right[name].value)]
        named = ", ".join(f"{name} = {quantity(*values[name], system)}" for name in changed)
        return f"{text}, with {named}" if named and not trial.mistakes[1:] else text


def _is(argument: object, figure: float) -> bool:
    """Whether an argument is this very figure, or the same figure picked as the minimum of several stresses."""
    origin = getattr(argument, "origin", None)
    return argument is figure or (isinstance(origin, Step) and origin.equation is least_stress and argument == figure)
