"""What a change to a member does to the joints that it meets at."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import check_connection
from calcs.errors import Refusal
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.results.checks import Status


class Effect(NamedTuple):
    """A joint's status before and after a change. `after` is None where the joint is then refused."""

    joint: str
    before: Status
    after: Status | None

    @property
    def is_harm(self) -> bool:
        return self.after is None or (self.after in ("NG", "INCOMPLETE") and self.before not in (self.after, "NG"))

    @property
    def words(self) -> str:
        """What a remedy must say of it, if anything."""
        if self.after is None:
            return f"{self.joint} is then refused"
        if self.after not in ("NG", "INCOMPLETE"):
            return ""
        return f"{self.joint} {'is still' if self.after == self.before else 'becomes'} {self.after}"


class JointTrials:
    """Checks a project's joints again, each with one of its members changed."""

    def __init__(self, joints: Iterable[Joint], options: Options) -> None:
        self.joints, self.options = {joint.id: joint for joint in joints}, options
        self._today: dict[str, Status | None] = {}

    def effects(self, member: Connection) -> list[Effect]:
        """The effect on each joint of `member`, which has the change in it. One that is refused today is left out."""
        found = []
        for joint in (self.joints[at.id] for at in member.at_joints if at.id in self.joints):
            if joint.id not in self._today:
                self._today[joint.id] = self._status(joint)
            if before := self._today[joint.id]:
                members = tuple(member if one.id == member.id else one for one in joint.connections)
                found.append(Effect(joint.id, before, self._status(joint.model_copy(update={"connections": members}))))
        return found

    def _status(self, joint: Joint) -> Status | None:
        try:
            return check_connection(joint, self.options).status
        except Refusal:
            return None
