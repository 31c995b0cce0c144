"""Pipe networks: series, parallel, branching and looped, with reservoirs and pumps."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from .arguments import require_kind
from .epanet import Coordinates, input_file
from .errors import InputError, NegativePressureWarning, NoSolutionError, warn
from .fluid import Fluid, head_of, volume_flow, warn_if_compressible
from .formatting import ShownAsTable, markdown_table
from .friction_law import warn_of_absurd_factor, warn_off_the_chart
from .hazen_williams import require_water, warn_unless_turbulent
from .newton import Layout, balance
from .pipe import Conduit, Pipe
from .pumps import PumpCurve
from .units import GRAVITY, Floats, Measure, to_si

# Backwards, a pump is a shut valve: it would leak its largest flow at this many shut-off heads.
_CHECK_VALVE = 1e6


class Node(NamedTuple):
    """A junction, or a reservoir whose surface is at `elevation`."""

    elevation: float
    demand: float
    is_reservoir: bool


class Link(NamedTuple):
    """A pipe or a pump. Its flow counts as positive from `start` to `end`."""

    start: str
    end: str
    element: Pipe | PumpCurve


@dataclass(frozen=True, kw_only=True)
class NetworkSolution(ShownAsTable):
    """Flows and losses by link, and heads and gauge pressures by node.

    A pump's `head_loss` is minus the head that it adds. `residuals` holds, after each Newton
    step, the worst error in any link's head (m) and in any junction's balance of flow (m³/s).
    """

    flow_rate: dict[str, float]
    velocity: dict[str, float]
    head_loss: dict[str, float]
    head: dict[str, float]
    pressure: dict[str, float]
    residuals: tuple[tuple[float, float], ...]

    @property
    def iterations(self) -> int:
        """The number of Newton steps taken."""
        return len(self.residuals)

    def _repr_markdown_(self) -> str:
        # Rounding hides the round-off in a link that is at rest.
        links = [
            (str(name), round(flow, 12), round(self.head_loss[name], 9))
            for name, flow in self.flow_rate.items()
        ]
        nodes = [
            (str(name), round(head, 9), round(self.pressure[name], 4) / 1000)
            for name, head in self.head.items()
        ]
        return "\n\n".join(
            [
                markdown_table(["Link", "$Q$ (m³/s)", "$h_L$ (m)"], links),
                markdown_table(["Node", "$H$ (m)", "$p$ (kPa)"], nodes),
            ]
        )


def _single(value: Measure, unit: str, name: str) -> float:
    number = to_si(value, unit, name)
    if not isinstance(number, float):
        raise InputError(f"{name} = {value!r} must be one value. Solve a network for each case.")
    return number


def _columns(rows: Iterable[tuple[float, ...]], count: int) -> Floats:
    return np.fromiter(chain.from_iterable(rows), float).reshape(-1, count).T.copy()


def _listed(names: list[str]) -> str:
    return ", ".join(map(str, names[:20])) + (f" and {len(names) - 20} more" * (len(names) > 20))


class Network:
    """A network in steady flow. Add its nodes and links, then `solve` it.

    Heads are measured from the same datum as elevations, and velocity heads at junctions are
    neglected. Heights come from the nodes, so a pipe's `rise` is not used.

    >>> net = Network(Fluid(density=1000, kinematic_viscosity=1e-6))
    >>> net.add_reservoir("A", head=100)
    >>> net.add_junction("J", demand="10 L/s", elevation=60)
    >>> net.add_pipe("1", "A", "J", Pipe(length=100, diameter=0.1, roughness="0.045 mm"))
    >>> round(net.solve().head["J"], 3)
    98.388
    """

    def __init__(self, fluid: Fluid) -> None:
        require_kind(fluid, Fluid, "fluid")
        _single(fluid.density * fluid.kinematic_viscosity, "Pa*s", "viscosity")
        self.fluid = fluid
        self.nodes: dict[str, Node] = {}
        self.links: dict[str, Link] = {}

    def _add_node(self, name: str, node: Node) -> None:
        if name in self.nodes:
            raise InputError(f"There is already a node called {name!r}.")
        self.nodes[name] = node

    def _add_link(self, name: str, link: Link, shape: tuple[int, ...]) -> None:
        if name in self.links:
            raise InputError(f"There is already a pipe or pump called {name!r}.")
        if link.start == link.end:
            raise InputError(f"{name!r} starts and ends at {link.start!r}. Join two nodes.")
        if shape:
            raise InputError(f"{name!r} holds arrays. Add each pipe or pump on its own.")
        self.links[name] = link

    def add_reservoir(self, name: str, *, head: Measure) -> None:
        """Add a node whose head is fixed, whatever flows in or out."""
        level = _single(head_of(self.fluid, head, "head"), "m", "head")
        self._add_node(name, Node(level, 0.0, True))

    def add_junction(self, name: str, *, demand: Measure = 0.0, elevation: Measure = 0.0) -> None:
        """Add a node from which `demand` is drawn off. A negative demand is an inflow."""
        drawn = _single(volume_flow(self.fluid, demand, "demand"), "m^3/s", "demand")
        self._add_node(name, Node(_single(elevation, "m", "elevation"), drawn, False))

    def add_pipe(self, name: str, start: str, end: str, pipe: Pipe) -> None:
        """Join two nodes by a pipe. A flow from `end` to `start` comes out negative."""
        require_kind(pipe, Pipe, "pipe")
        if pipe.hazen_williams is not None:
            require_water(self.fluid)
        self._add_link(name, Link(start, end, pipe), pipe.shape)

    def add_pump(self, name: str, start: str, end: str, pump: PumpCurve) -> None:
        """Add a pump that draws from `start` and delivers to `end`."""
        require_kind(pump, PumpCurve, "pump")
        self._add_link(name, Link(start, end, pump), np.shape(pump.shutoff_head))

    def _layout(self, links: list[Link]) -> Layout:
        if not links:
            raise InputError("The network has no pipes. Add some with add_pipe.")
        place = dict(zip(self.nodes, range(len(self.nodes)), strict=True))
        try:
            starts = np.fromiter([place[link.start] for link in links], int)
            ends = np.fromiter([place[link.end] for link in links], int)
        except KeyError as missing:
            raise InputError(
                f"A link is joined to {missing}, which is not a node. Add it with add_junction "
                f"or add_reservoir. The nodes are {_listed(list(self.nodes))}."
            ) from None
        elevations, demands, fixed = _columns(self.nodes.values(), len(Node._fields))
        layout = Layout(starts, ends, fixed > 0, elevations, demands)
        names = list(self.nodes)
        if stranded := [names[number] for number in layout.nodes_without_source()]:
            raise NoSolutionError(
                f"These nodes have no source: {_listed(stranded)}. Join them to a reservoir."
            )
        return layout

    def write_epanet(self, path: str | Path, coordinates: Coordinates | None = None) -> None:
        """Write an input file for EPANET 2. `coordinates` puts each node at an (x, y) on its map.

        EPANET takes round pipes only, and either roughness or Hazen–Williams for all of them. A
        pipe with a given f is written with no friction, and with f L/D added to its K. A pump is
        the part of its curve that falls. Names are cut to 31 bytes, with `_` for a space.

        Flows agree to about 1 %, since EPANET uses Swamee and Jain's f. They differ by more where
        the flow is transitional, or where a pump works on a part of its curve that rises.
        """
        self._layout(list(self.links.values()))  # refuses a network that is not joined up
        Path(path).write_text(input_file(self, coordinates), encoding="utf-8")

    def solve(self) -> NetworkSolution:
        """Find every flow and head by Newton's method. No starting guess is needed."""
        pipes = {n: k.element for n, k in self.links.items() if isinstance(k.element, Pipe)}
        pumps = {n: k.element for n, k in self.links.items() if isinstance(k.element, PumpCurve)}
        names, count = [*pipes, *pumps], len(pipes)
        layout = self._layout([self.links[name] for name in names])
        rows = [pipe.conduit for pipe in pipes.values()]
        conduits = Conduit(*_columns(rows, len(Conduit._fields)))
        viscosity = self.fluid.kinematic_viscosity

        def loss(trials: Floats) -> Floats:
            in_pipes = conduits.friction_and_loss(trials[:, :count] / conduits.area, viscosity)[2]
            in_pumps = [list(map(_pump_loss, pumps.values(), flows[count:])) for flows in trials]
            return np.concatenate([in_pipes, in_pumps], axis=1)

        typical = np.append(conduits.area, [pump.largest_flow_rate for pump in pumps.values()])
        flows, heads, residuals = balance(layout, loss, typical)

        losses = layout.fall(heads)
        velocities = flows[:count] / conduits.area
        reynolds = np.abs(velocities) * conduits.diameter / viscosity
        by_chart = (conduits.given_factor == 0) & (conduits.hazen_williams == 0)
        warn_off_the_chart(reynolds * by_chart, conduits.relative_roughness)
        warn_of_absurd_factor(reynolds, conduits.given_factor)
        # Any network has some sluggish pipes, whose losses are too small to matter.
        moving = (conduits.hazen_williams > 0) & (reynolds > 1)
        warn_unless_turbulent(np.max(reynolds[moving], initial=0))
        for (name, pump), flow, lift in zip(
            pumps.items(), flows[count:], -losses[count:], strict=True
        ):
            _check_pump(name, pump, flow, lift)
        pressures = self.fluid.density * GRAVITY * (heads - layout.elevations)
        fall = self.fluid.density * GRAVITY * np.ptp(heads)
        warn_if_compressible(self.fluid, fall, np.max(np.abs(velocities), initial=0))
        if np.any(low := heads - layout.elevations < -1e-9):
            where = [name for name, is_low in zip(self.nodes, low, strict=True) if is_low]
            warn(
                f"The pressure is below atmospheric at {_listed(where)}, by up to "
                f"{-pressures.min() / 1000:.3g} kPa. No demand can be drawn off at such a node.",
                NegativePressureWarning,
            )
        return NetworkSolution(
            flow_rate=dict(zip(names, flows.tolist(), strict=True)),
            velocity=dict(zip(pipes, velocities.tolist(), strict=True)),
            head_loss=dict(zip(names, losses.tolist(), strict=True)),
            head=dict(zip(self.nodes, heads.tolist(), strict=True)),
            pressure=dict(zip(self.nodes, pressures.tolist(), strict=True)),
            residuals=tuple(residuals),
        )


def _pump_loss(pump: PumpCurve, flow_rate: float) -> float:
    if flow_rate >= 0:
        return -pump.unchecked_head(flow_rate)
    return pump.shutoff_head * (_CHECK_VALVE * flow_rate / pump.largest_flow_rate - 1)


def _check_pump(name: str, pump: PumpCurve, flow_rate: float, lift: float) -> None:
    if flow_rate < 0 and lift > pump.shutoff_head * (1 + 1e-6):
        raise NoSolutionError(
            f"Pump {name!r} has a shut-off head of {pump.shutoff_head:.4g} m, but faces a lift of "
            f"{lift:.4g} m. Run it faster, turn it round, or leave it out as stopped."
        )
    pump.head(max(flow_rate, 0.0))  # warns if the flow is beyond the pump's data
