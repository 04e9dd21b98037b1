"""The roads that are compared, drawn and exported together, whichever runs they come from."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from qgis.core import QgsProject, QgsVectorLayer

from ... import api
from ...core.export.reasons import reasons
from ...core.export.worth import worth
from ...core.model.alternative import Alternative
from ...core.model.result import Result
from ...core.read.designs import Designs
from ...core.studies import studies_of
from ...core.studies.ranking import Ranking
from ...core.text.errors import InputError
from ...core.text.messages import Message, Quantity, Unit
from ..formatter import say
from ..result_layers import layers_of
from .comparability import join_the_same_places, other_inputs
from .run import Road, Run


@dataclass(frozen=True)
class Verdict:
    """What is said of roads that are like for like, in paragraphs."""

    worth: list[list[Message]]
    reasons: list[list[Message]]
    ranking: Ranking | None


class Shortlist:
    """Some roads as they are now. `Store.shortlist` has the ticked ones, and is made anew at each
    change. Each road has its `colour`, its name in `names`, and its `layers`.
    """

    def __init__(self, roads: Iterable[Road] = ()) -> None:
        self.roads = tuple(roads)
        count = Counter(road.name for road in self.roads)
        self.names = {
            road: say("{name} (run {number})", name=road.name, number=road.run.number)
            if count[road.name] > 1
            else road.name
            for road in self.roads
        }
        """No two are the same."""
        self._runs = sorted({road.run for road in self.roads}, key=lambda run: run.number)
        self._lock = self._runs[0].lock if len(self._runs) == 1 else threading.Lock()
        self._result: Result | None = None
        self._repriced: list[Road] = []
        self.verdict: Verdict | None = None
        """Once it has been studied, if it is like for like."""

    @property
    def reference(self) -> Run:
        """The latest of the roads' runs, on whose inputs they are priced together."""
        return self._runs[-1]

    @property
    def unlike(self) -> dict[Road, list[Message]]:
        """The roads that were priced on other inputs than the reference's, with what differs.

        An edit inside a layer shows only in the price, and so only once they are `priced`.
        """
        found = {road: list(other_inputs(road.run, self.reference)) for road in self.roads}
        for road in self._repriced:
            if road.run is not self.reference and not found[road]:
                found[road] = [Message("the data in a layer")]
        return {road: ways for road, ways in found.items() if ways}

    @property
    def other_ends(self) -> dict[Road, Message]:
        """The roads that do not join the same places as the first, each with a sentence."""
        return {
            road: Message(
                "{name} does not join the same places as {first}.",
                name=self.names[road],
                first=self.names[self.roads[0]],
            )
            for road in self.roads[1:]
            if not join_the_same_places(road, self.roads[0])
        }

    @property
    def is_like_for_like(self) -> bool:
        return not self.unlike and not self.other_ends

    @property
    def has_other_via_points(self) -> bool:
        """If so, the roads are priced with none: those choose a route, and bind no other run's."""
        return len({run.scenario and run.scenario.via for run in self._runs}) > 1

    def layers(self, road: Road, table: str | None = None) -> list[QgsVectorLayer]:
        """Those of a road's layers that are still in the project, or the one of a table."""
        return layers_of(QgsProject.instance(), road.run.package, table, road.number)

    def designs(self) -> Designs:
        crs = self.reference.crs
        for road in self.roads:
            if road.run.crs != crs:
                raise InputError(
                    "{name} is in another CRS than run {number}, so they cannot be priced "
                    "together. Untick one of them.",
                    name=self.names[road],
                    number=self.reference.number,
                )
        return Designs(crs, tuple((self.names[road], road.design) for road in self.roads))

    @contextmanager
    def priced(self) -> Iterator[Result]:
        """One result for `roads`, in their order and with their names and colours.

        All are priced on the reference's inputs, and its first notes name any road for which those
        are new. The first call may take seconds, so make it in a `Task`. The result's site may be
        read only inside the block.
        """
        with self._lock:
            if self._result is None:
                self._result = self._joined()
            yield self._result

    def judge(self) -> Verdict | None:
        """For a `Task`. There is none if the roads prove to have been priced on other data."""
        with self.priced() as result:
            if self._repriced:
                return None
            return Verdict(worth(result), reasons(result), studies_of(result).ranking())

    def _joined(self) -> Result:
        run = self.reference
        if run.load_error is not None:
            raise InputError("{reason}", reason=run.load_error)
        if len(self._runs) > 1 or run.result is None:
            result = self._priced_again()
        elif list(self.roads) == run.roads:
            result = run.result  # Whose studies may have been made.
        else:
            result = run.only(run.result, self.roads)
        apart = tuple(self.other_ends.values())
        return replace(result, notes=(*apart, *result.notes)) if apart else result

    def _priced_again(self) -> Result:
        run = self.reference
        scenario = run.read_scenario()
        if self.has_other_via_points:
            scenario = replace(scenario, via=())
        result = api.price(scenario, self.designs())
        now = dict(zip(self.roads, result.alternatives))
        self._repriced = [road for road in self.roads if not road.is_priced_as(now[road])]
        changed = [road for road in self.roads if road in (*self.unlike, *self._repriced)]
        said = set(map(run.formatter.say, result.notes))
        earlier = (
            Message("Run {number}: {note}", number=one.number, note=note)
            for one in self._runs
            if all(road.run is not one for road in changed)  # Or its notes may be out of date.
            for note in one.notes
            if run.formatter.say(note) not in said
        )
        notes = (*(self._price_note(one, now[one]) for one in changed), *result.notes, *earlier)
        roads = tuple(replace(now[road], colour=road.colour) for road in self.roads)
        return replace(result, alternatives=roads, notes=notes)

    def _price_note(self, road: Road, now: Alternative) -> Message:
        return Message(
            "{name} is priced here on the inputs of run {number}, at {now}. On the inputs that it "
            "had in run {own}, it cost {then}.",
            name=self.names[road],
            number=self.reference.number,
            now=Quantity(now.total, Unit.MONEY),
            own=road.run.number,
            then=road.run.formatter.say(Quantity(road.total, Unit.MONEY)),
        )
