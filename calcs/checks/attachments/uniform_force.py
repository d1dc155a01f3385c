"""The forces on the two edges of a corner gusset, by the Uniform Force Method."""

from __future__ import annotations

from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.checks.working import Work
from calcs.equations.decorator import symbol_of
from calcs.errors import Refusal
from calcs.geometry.frame import Edge, Frame, SupportingElement
from calcs.limit_states import statics
from calcs.message import Message
from calcs.project.model.frame import Corner
from calcs.project.model.loads import for_method
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, MODULUS, at_most


class CornerForces(NamedTuple):
    """The forces and couples on the beam's edge (b) and the column's (c), signed for a brace in tension.

    A positive force holds the gusset back. A positive couple acts as V_b or H_c would farther from the corner.
    """

    H_b: float = 0
    V_b: float = 0
    M_b: float = 0
    V_c: float = 0
    H_c: float = 0
    M_c: float = 0


class UniformForceMethod:
    """The Uniform Force Method for one corner. Its geometry is worked once, and its forces for each load."""

    def __init__(self, work: Work, frame: Frame, spec: Corner) -> None:
        assert frame.column
        self.spec, self.beam = spec, frame.edges[0]
        self.column = frame.edges[1] if frame.edges[1:] else None  # its edge, if the gusset is attached to it
        self.e_b, self.e_c = self.beam.supporting.center, frame.column.center
        self.gamma = frame.members[0].angle
        x, y = (-value + 0.0 for value in frame.work_point)  # adding 0.0 turns -0.0 into 0.0
        work.note(
            "e_b is half of the beam's depth, and e_c half of the column's, or 0 at its web. "
            "ᾱ and β̄ run from the gusset's corner to the middle of each edge."
        )
        self.theta = work.run(statics.from_column, gamma=self.gamma)
        self.alpha_bar = _middle(work, self.beam, "Middle of the beam edge", "alpha_bar")
        self.beta_bar = _middle(work, self.column, "Middle, column edge", "beta_bar") if self.column else 0.0
        self.e = self.eta = 0.0
        if spec.work_point is not None:
            work.note(
                "The work point is x from the column's face and y from the beam's flange, toward their center lines."
            )
            self.e = work.run(statics.work_point_offset, e_b=self.e_b, e_c=self.e_c, x=x, y=y, theta=self.theta)
        if self.column is None:
            names = {"e_b": "y", "e_c": "x"} if spec.work_point else {}
            self.alpha = work.run(statics.ideal_alpha, symbols=names, beta=0, e_b=y, e_c=x, theta=self.theta)
        elif spec.work_point != "corner":
            self._ideal_centroids(work, self.column)
            if spec.work_point is not None:
                self.eta = self._beam_share(work, self.column.supporting)

    def _ideal_centroids(self, work: Work, column: Edge) -> None:
        """Work α, β and r: where the middles of the edges would have to lie for neither edge to take a couple."""
        sizes = {"e_b": self.e_b, "e_c": self.e_c, "theta": self.theta}
        self.shares_the_couple = column.supporting.face == "flange" and not column.fitting
        if self.shares_the_couple:
            work.note("Both edges are welded to flanges, so they share the couple.")
            label, names = "Ideal, if β were β̄", {"beta": "beta_bar", "alpha": "alpha_0"}
            alpha_0 = work.run(statics.ideal_alpha, label=label, symbols=names, beta=self.beta_bar, **sizes)
            middles = {"alpha_bar": self.alpha_bar, "beta_bar": self.beta_bar}
            self.beta = work.run(statics.shared_beta, alpha_0=alpha_0, theta=self.theta, **middles)
        else:
            work.note("The beam's edge is the stiffer, so it takes the couple, and β is β̄.")
            self.beta = self.beta_bar
        self.alpha = work.run(statics.ideal_alpha, beta=self.beta, **sizes)
        if min(self.alpha, self.beta) <= 0:
            edge = column if self.alpha <= 0 else self.beam
            cause = (
                "This geometry does not suit the Uniform Force Method: an edge's ideal middle lies behind the corner."
            )
            remedy = f"Lengthen the {edge.role.noun}'s edge, or move the work point to the corner."
            raise Refusal(edge.key, cause, remedy)
        self.r = work.run(statics.uniform_radius, alpha=self.alpha, beta=self.beta, e_b=self.e_b, e_c=self.e_c)

    def _beam_share(self, work: Work, column: SupportingElement) -> float:
        """η, the beam's share of the moment that an eccentric work point causes."""
        assert column.shape and self.beam.supporting.shape
        if not self.e_c:
            work.note("At a column's web the beam takes the whole of the eccentric moment: η is 1.")
            return 1
        if not column.shape.Zx:
            raise Refusal(
                "corner.work_point", "The table has no plastic modulus for this column.", Message("Use `'corner'`.")
            )
        Z_b = work.calc.property("Z_b", self.beam.supporting.shape.Zx, MODULUS)
        Z_c = work.calc.property("Z_c", column.shape.Zy if column.depth < column.width else column.shape.Zx, MODULUS)
        return work.run(statics.beam_share, Z_b=Z_b, Z_c=Z_c)

    def forces(
        self, work: Work, method: Method, P: float, symbol: str, shifted: float | None = None
    ) -> tuple[CornerForces, float]:
        """The forces under a brace force P, and the share of V_b that is shifted to the column's edge.

        `shifted` is that share. It is None under the connection's greater force, where the input sets it.
        """
        if self.column is None or self.spec.work_point == "corner":
            found = self._by_components(work, P, symbol)
        else:
            found = self._general_case(work, P, symbol)
        if not self.spec.shift or not found.V_b:
            return found, 0
        moved: float = found.V_b
        if shifted is not None:
            moved = shifted * found.V_b
        elif not isinstance(self.spec.shift, str):
            moved = for_method(self.spec.shift, method)
            if not at_most(moved, found.V_b):
                across = quantity(found.V_b, FORCE, work.calc.system)
                cause = f"It is more than the force across the beam's edge, {across} by {method}."
                raise Refusal("corner.shift", cause, "Give less, or 'all'.")
        work.note(
            "ΔV is the force that is moved from the beam's edge to the column's. The subscript s marks what results."
        )
        V_b = summed(work, "Across the beam edge", "V_bs", {"V_b": found.V_b, "Delta__V": moved}, signs=(1, -1))
        V_c = summed(work, "Along the column edge", "V_cs", {"V_c": found.V_c, "Delta__V": moved})
        M_b = work.run(
            statics.shifted_couple,
            symbols={"M_0": "M_b", "M_b": "M_bs"},
            M_0=found.M_b,
            Delta__V=moved,
            alpha_bar=self.alpha_bar,
        )
        return found._replace(V_b=V_b, V_c=V_c, M_b=M_b), moved / found.V_b

    def _by_components(self, work: Work, P: float, symbol: str) -> CornerForces:
        """The special cases, in which one edge takes the whole of each component of the brace's force."""
        brace = [(P, self.gamma)]
        names = {"P": symbol, "V": "H_b", "N": "V_c" if self.column else "V_b"}
        H = work.run(statics.along_edge, label="Along the beam edge", symbols=names, members=brace)
        label = "Along the column edge" if self.column else "Across the beam edge"
        V = work.run(statics.across_edge, label=label, symbols=names, members=brace)
        if self.column:
            return CornerForces(H_b=H, V_c=V)
        return CornerForces(H_b=H, V_b=V, M_b=self._beam_couple(work, V))

    def _general_case(self, work: Work, P: float, symbol: str) -> CornerForces:
        """The forces on both edges, with those that an eccentric work point adds."""

        def uniform(label: str, name: str, arm: str, length: float) -> float:
            names = {"F": name, "a": arm, "P": symbol}
            return work.run(statics.uniform_force, label=label, symbols=names, a=length, r=self.r, P=P)

        H_b = uniform("Along the beam edge", "H_b", "alpha", self.alpha)
        V_b = uniform("Across the beam edge", "V_b", "e_b", self.e_b)
        V_c = uniform("Along the column edge", "V_c", "beta", self.beta)
        H_c = uniform("Across the column edge", "H_c", "e_c", self.e_c)
        if self.spec.work_point is not None:
            given = {"P": P, "e": self.e, "beta": self.beta}
            H = work.run(statics.added_horizontal, symbols={"P": symbol}, eta=self.eta, e_b=self.e_b, **given)
            V = work.run(statics.added_vertical, symbols={"P": symbol}, H_prime=H, alpha=self.alpha, **given)
            H_b = summed(work, "Along the beam edge", "H_be", {"H_b": H_b, "H_prime": H}, signs=(1, -1))
            V_b = summed(work, "Across the beam edge", "V_be", {"V_b": V_b, "V_prime": V}, signs=(1, -1))
            V_c = summed(work, "Along the column edge", "V_ce", {"V_c": V_c, "V_prime": V})
            H_c = summed(work, "Across the column edge", "H_ce", {"H_c": H_c, "H_prime": H})
        M_c = self._column_couple(work, H_c) if self.shares_the_couple else 0.0
        return CornerForces(H_b, V_b, self._beam_couple(work, V_b), V_c, H_c, M_c)

    def _beam_couple(self, work: Work, V_b: float) -> float:
        names, middles = {"M": "M_b", "N": "V_b"}, {"alpha": self.alpha, "alpha_bar": self.alpha_bar}
        return work.run(statics.edge_couple, label="Couple, beam edge", symbols=names, N=V_b, **middles)

    def _column_couple(self, work: Work, H_c: float) -> float:
        names = {"M": "M_c", "N": "H_c", "alpha": "beta", "alpha_bar": "beta_bar"}
        middles = {"alpha": self.beta, "alpha_bar": self.beta_bar}
        return work.run(statics.edge_couple, label="Couple, column edge", symbols=names, N=H_c, **middles)

    def equilibrium(self, work: Work, found: CornerForces, P: float, symbol: str) -> None:
        """Show that the forces and moments on the edges balance the brace's force."""
        work.note("Equilibrium. Each pair of lines agrees; moments are about the point where the center lines meet.")
        brace = [(P, self.gamma)]
        work.run(statics.along_edge, label="Brace, horizontal", symbols={"P": symbol, "V": "H"}, members=brace)
        summed(work, "Edges, horizontal", "H", {"H_b": found.H_b, "H_c": found.H_c})
        work.run(statics.across_edge, label="Brace, vertical", symbols={"P": symbol, "N": "V"}, members=brace)
        summed(work, "Edges, vertical", "V", {"V_b": found.V_b, "V_c": found.V_c})
        names = {"e": "e_c", "a": "alpha_bar", "l": "l_b"}
        l_b = work.run(statics.lever, symbols=names, e=self.e_c, a=self.alpha_bar)
        l_c = work.run(statics.lever, symbols={"e": "e_b", "a": "beta_bar", "l": "l_c"}, e=self.e_b, a=self.beta_bar)

        def moments(label: str, terms: list[tuple[str, str, float, float]], couple: str, M: float) -> None:
            """Each term has the symbols of a force and of its arm, and then their values."""
            forces = tuple(symbol_of(force, name) for name, _, force, _ in terms)
            names = {"F": forces, "a": tuple(term[1] for term in terms), "C": symbol_of(M, couple)}
            work.run(statics.moment_sum, label=label, symbols=names, forces=[term[2:] for term in terms], couples=[M])

        turning = [("V_b", "l_b", found.V_b, l_b), ("V_c", "e_c", found.V_c, self.e_c)]
        if self.spec.work_point is not None:
            turning.append((symbol, "e", P, self.e))
        resisting = [("H_b", "e_b", found.H_b, self.e_b), ("H_c", "l_c", found.H_c, l_c)]
        moments("Moments, one way", turning, "M_b", found.M_b)
        moments("The other way", resisting, "M_c", found.M_c)


def _middle(work: Work, edge: Edge, label: str, symbol: str) -> float:
    """The distance from the gusset's corner to the middle of an edge."""
    return work.run(statics.edge_middle, label=label, symbols={"alpha_bar": symbol}, l_0=edge.start, L=edge.length)


def summed(work: Work, label: str, symbol: str, terms: dict[str, float], signs: tuple[int, int] = (1, 1)) -> float:
    """The sum of two forces, each with its sign. `terms` has them by their symbols."""
    forces = list(zip(signs, terms.values(), strict=True))
    names = tuple(symbol_of(force, name) for name, force in terms.items())
    return work.run(statics.force_sum, label=label, symbols={"F": symbol, "f": names}, forces=forces)
