"""Newton's method on all the flows and heads of a network at once (Todini and Pilati, 1988).

Each link obeys loss(Q) = H_start − H_end, and each junction obeys outflow + demand = 0. The
linearized link equations give the changes in flow in terms of the changes in head, which leaves
one sparse, symmetric system with a row for each junction.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .errors import NoSolutionError
from .units import Floats

_MOST_STEPS = 200
_WIDEST_BAND = 32  # the work grows as its square, so a wider one goes to the sparse solver
_HEAD_TOLERANCE = 1e-10  # of the greatest head
_FLOW_TOLERANCE = 1e-8  # of the greatest flow


@dataclass(frozen=True)
class Layout:
    """The node at each end of each link; and for each node, whether its head is fixed."""

    starts: Floats
    ends: Floats
    fixed: Floats
    elevations: Floats
    demands: Floats

    def outflow(self, flows: Floats) -> Floats:
        """The net flow out of each node along its links."""
        size = self.fixed.size
        return np.bincount(self.starts, flows, size) - np.bincount(self.ends, flows, size)

    def fall(self, heads: Floats) -> Floats:
        """The fall in head along each link."""
        return heads[self.starts] - heads[self.ends]

    @cached_property
    def neighbours(self) -> Any:
        """A sparse matrix with an entry each way for each link."""
        from scipy.sparse import csr_array

        here, there = np.append(self.starts, self.ends), np.append(self.ends, self.starts)
        firsts = np.append(0, np.bincount(here, minlength=self.fixed.size).cumsum())
        columns = there[here.argsort(kind="stable")].astype(np.int32)
        entries = np.ones(here.size), columns, firsts.astype(np.int32)
        return csr_array(entries, (self.fixed.size, self.fixed.size))

    def nodes_without_source(self) -> Floats:
        """The numbers of the nodes from which no path leads to a fixed head."""
        from scipy.sparse.csgraph import connected_components

        count, parts = connected_components(self.neighbours, directed=False)
        return np.flatnonzero(np.bincount(parts, self.fixed, count)[parts] == 0)


def _head_solver(layout: Layout) -> Callable[[Floats, Floats], Floats]:
    """A function from the links' conductances and the nodes' surplus flows to changes in head."""
    from scipy.linalg.lapack import dpbsv
    from scipy.sparse import csc_matrix, csgraph
    from scipy.sparse.linalg import splu

    # In this order, neighbours have close numbers, so the entries lie in a band about the diagonal.
    order = csgraph.reverse_cuthill_mckee(layout.neighbours, symmetric_mode=True)
    junctions = order[~layout.fixed[order]]
    size, number = junctions.size, np.full(order.size, -1)
    number[junctions] = np.arange(size)
    starts, ends = number[layout.starts], number[layout.ends]
    rows = np.concatenate([starts, ends, starts, ends])
    columns = np.concatenate([starts, ends, ends, starts])
    kept = (rows >= 0) & (columns >= 0)
    lower = kept & (rows >= columns)
    width = (rows - columns)[lower].max(initial=0) + 1
    in_band = (columns * width + rows - columns)[lower]

    def solve_in_order(entries: Floats, surplus: Floats) -> Floats:
        if width <= _WIDEST_BAND:
            band = np.bincount(in_band, entries[lower], size * width).reshape(size, width)
            _, change, failed = dpbsv(band.T, surplus, lower=True, overwrite_ab=True)
            if not failed:
                return change
        matrix = csc_matrix((entries[kept], (rows[kept], columns[kept])), (size, size))
        try:  # a network's matrix is so sparse that working in dense blocks only slows it
            return splu(matrix, "MMD_AT_PLUS_A", panel_size=1, relax=1).solve(surplus)
        except RuntimeError:
            raise NoSolutionError(
                "The pipes' resistances differ too widely to compute with. "
                "Check the units of the diameters."
            ) from None

    def solve(conductance: Floats, surplus: Floats) -> Floats:
        change = np.zeros(number.size)
        if size:
            entries = np.concatenate([conductance, conductance, -conductance, -conductance])
            change[junctions] = solve_in_order(entries, surplus[junctions])
        return change

    return solve


def balance(
    layout: Layout, loss: Callable[[Floats], Floats], typical_flows: Floats
) -> tuple[Floats, Floats, list[tuple[float, float]]]:
    """The flows, the heads, and the worst errors in head and in flow after each step.

    `loss` takes rows of trial flows, and gives a row of losses for each.
    """

    def loss_and_slope(flows: Floats) -> tuple[Floats, Floats]:
        nudge = np.copysign(1e-7 * np.abs(flows) + 1e-12 * typical_flows, flows)
        here, nudged = loss(np.array([flows, flows + nudge]))
        return here, (nudged - here) / nudge

    solve_heads = _head_solver(layout)
    flows = 0.5 * typical_flows
    heads = np.where(layout.fixed, layout.elevations, layout.elevations[layout.fixed].max())
    fall = layout.fall(heads)
    losses, slopes = loss_and_slope(flows)
    # A fitting at rest or a flat pump curve has no slope, and Newton's method divides by it.
    least_slope = 1e-6 * np.abs(losses / flows)
    residuals = []
    for count in range(_MOST_STEPS):
        conductance = 1 / np.maximum(slopes, least_slope)
        correction = conductance * (fall - losses)
        change = solve_heads(conductance, -layout.outflow(flows + correction) - layout.demands)
        step = correction + conductance * layout.fall(change)
        heads = heads + change

        # The first step balances every junction, and any part of a later step keeps them so.
        # A step that overshoots, as can happen where the flow changes regime, is halved.
        fall, share = layout.fall(heads), 1.0
        push = (fall - losses) @ step
        losses, slopes = loss_and_slope(flows + step)
        while count and share > 1e-9 and (losses - fall) @ step > 0.5 * push > 0:
            share /= 2
            losses, slopes = loss_and_slope(flows + share * step)
        flows = flows + share * step

        imbalance = (layout.outflow(flows) + layout.demands)[~layout.fixed]
        head_error, flow_error = np.abs(losses - fall).max(), np.abs(imbalance).max(initial=0)
        residuals.append((float(head_error), float(flow_error)))
        flow_limit = _FLOW_TOLERANCE * (np.abs(flows).max() + 1e-3 * typical_flows.min())
        head_limit = _HEAD_TOLERANCE * (1 + np.abs(heads).max())
        # Flows must have stopped changing too, unless the heads are already right to round-off.
        settled = np.abs(step).max() <= flow_limit or head_error <= 1e-6 * head_limit
        if settled and head_error <= head_limit and flow_error <= flow_limit:
            return flows, heads, residuals
    raise NoSolutionError(
        f"The network did not settle in {_MOST_STEPS} steps: errors of {head_error:.2g} m and "
        f"{flow_error:.2g} m^3/s remain. Check the units of the diameters and the demands."
    )
