from math import pi

import numpy as np
import sympy as sp
from scipy.optimize import brentq

import pipeutils as pu

WATER = pu.Fluid(density=1000, kinematic_viscosity=1e-6)


def darcy_loss(flow_rate, factor, length, diameter, fittings=0):
    velocity = flow_rate / (pi * diameter**2 / 4)
    return (factor * length / diameter + fittings) * velocity**2 / (2 * pu.GRAVITY)


def between_stock_sizes(flow_rate, length, fall, factor):
    slopes = darcy_loss(flow_rate, factor, 1, np.array([0.2, 0.15]))
    wide, narrow = np.linalg.solve([slopes, [1, 1]], [fall, length])
    return {"narrow_length": narrow, "wide_loss": slopes[0] * wide}


def chiller_and_bypass(total, length, chiller, bypass_length, open_valve, factor, share):
    def mismatch(flow, valve):
        bypass = darcy_loss(total - flow, factor, bypass_length, 0.0381, valve)
        return darcy_loss(flow, factor, length, 0.0635, chiller) - bypass

    return {
        "chilled": brentq(mismatch, 0, total, args=(open_valve,)),
        "valve": brentq(lambda valve: mismatch(share * total, valve), 0, 1e4),
    }


def factory_taps_main(fall, upper, lower, diameter, roughness):
    def to_b(demand):
        network = pu.Network(WATER)
        network.add_reservoir("A", head=fall)
        network.add_reservoir("B", head=0)
        network.add_junction("J", demand=demand, elevation=-1e4)
        for name, length in (("AJ", upper), ("JB", lower)):
            pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness)
            network.add_pipe(name, *name, pipe)
        return network.solve().flow_rate["JB"]

    through = to_b(0)
    return {"through": through, "demand": brentq(to_b, through, 3 * through, rtol=1e-4)}


def one_pump_two_tanks(high, low, high_flow, high_length, low_length, trunk_length, roughness):
    def solve(head):
        network = pu.Network(WATER)
        network.add_junction("J")
        for name, level, length, bore in (
            ("pump", head, trunk_length, 0.15),
            ("high", high, high_length, 0.1),
            ("low", low, low_length, 0.1),
        ):
            network.add_reservoir(name, head=level)
            pipe = pu.Pipe(length=length, diameter=bore, roughness=roughness)
            network.add_pipe(name, "J", name, pipe)
        return network.solve().flow_rate

    head = brentq(lambda head: solve(head)["high"] - high_flow, high, 200, rtol=1e-5)
    return {"pump_head": head, "low_flow": solve(head)["low"]}


def tap_at_every_house():
    # The limit of n equal pipes in series, with a house after each.
    r, Q, q, n, i = sp.symbols("r Q q n i", positive=True)
    steps = sp.summation(sp.expand(r / n * (Q - q * i / n) ** 2), (i, 0, n - 1))
    loss = sp.limit(sp.expand(steps), n, sp.oo)
    return {"loss": loss, "dead_end": loss.subs(q, Q)}


def with_fixed_f(factor, length, diameter, fittings=0):
    """A pipe of almost no length, whose loss coefficient stands for its friction."""
    heads = factor * length / diameter + fittings
    return pu.Pipe(length=1e-6, diameter=diameter, loss_coefficient=heads)


def cheapest_relief_main(length, growth):
    def shortfall(laid, bore):
        network = pu.Network(WATER)
        network.add_reservoir("A", head=darcy_loss(0.1, 0.02, length, 0.3))
        network.add_reservoir("B", head=0)
        network.add_junction("J", elevation=-1e4)
        network.add_pipe("old", "A", "J", with_fixed_f(0.02, laid, 0.3))
        network.add_pipe("new", "A", "J", with_fixed_f(0.02, laid, bore))
        network.add_pipe("rest", "J", "B", with_fixed_f(0.02, length - laid, 0.3))
        return 0.1 * (1 + growth) - network.solve().flow_rate["rest"]

    prices, most = {0.2: 110, 0.25: 135, 0.3: 155, 0.4: 230}, 0.999 * length
    laid = {d: brentq(shortfall, 100, most, args=(d,)) for d in prices if shortfall(most, d) < 0}
    chosen = min(laid, key=lambda bore: laid[bore] * prices[bore])
    return {"chosen": chosen, "laid": laid[chosen]}


def one_size_for_two(wide_length, wide_bore, narrow_length, narrow_bore):
    def loss(length, bore):
        return darcy_loss(0.1, 0.02, length, bore)

    old = loss(wide_length, wide_bore) + loss(narrow_length, narrow_bore)
    return {
        "length": brentq(lambda length: loss(length, wide_bore) - old, 1, 1e7),
        "bore": brentq(lambda bore: loss(wide_length + narrow_length, bore) - old, 0.01, 1),
    }


def three_pipes_under_river(total, length, factor, **bores):
    network = pu.Network(WATER)
    network.add_reservoir("near", head=100)
    network.add_junction("far", demand=total)
    for name, bore in bores.items():
        network.add_pipe(name, "near", "far", with_fixed_f(factor, length, bore))
    solution = network.solve()
    return {"widest": solution.flow_rate["first"], "loss": 100 - solution.head["far"]}


def two_boats_at_pier(supply, factor, density, **line):
    weight = density * pu.GRAVITY
    network = pu.Network(WATER)
    network.add_reservoir("shore", head=supply / weight)
    for start, end in (("shore", "near"), ("near", "far")):
        network.add_junction(end, demand=line[f"{end}_demand"])
        pipe = with_fixed_f(factor, line[f"{end}_length"], line[f"{end}_bore"])
        network.add_pipe(end, start, end, pipe)
    head = network.solve().head
    return {name: weight * head[name] for name in ("near", "far")}


def tank_above_hatchery(high, middle, factor, **pipes):
    network = pu.Network(WATER)
    network.add_junction("J")
    for name, level in zip("abc", (high, middle, 0), strict=True):
        network.add_reservoir(name, head=level)
        pipe = with_fixed_f(factor, pipes[f"length_{name}"], pipes[f"bore_{name}"])
        network.add_pipe(name, "J", name, pipe)
    solution = network.solve()
    assert solution.flow_rate["b"] < 0
    return {"junction": solution.head["J"], "to_pond": solution.flow_rate["c"]}


def laminar_cooler_and_bypass(
    total, count, tube_length, tube_bore, length, diameter, fittings, **oil
):
    tube = pu.Pipe(length=tube_length, diameter=tube_bore, roughness=0)
    bypass = pu.Pipe(length=length, diameter=diameter, roughness=0, loss_coefficient=fittings)
    network = pu.Network(pu.Fluid(**oil))
    network.add_reservoir("in", head=100)
    network.add_junction("out", demand=total)
    network.add_pipe("bypass", "in", "out", bypass)
    for number in range(round(count)):
        network.add_pipe(f"tube {number}", "in", "out", tube)
    solution = network.solve()
    return {
        "drop": oil["density"] * pu.GRAVITY * (100 - solution.head["out"]),
        "cooled": total - solution.flow_rate["bypass"],
    }


def two_pumps_one_suction(lift, height, shutoff, droop, diameter, factor, reserve, **line):
    flows = np.array([0, 0.5, 1]) * np.sqrt(shutoff / droop) * 0.99
    pump = pu.PumpCurve.fit(flow_rate=flows, head=shutoff - droop * flows**2)
    network = pu.Network(WATER)
    network.add_reservoir("river", head=0)
    network.add_reservoir("canal", head=lift)
    for name in ("in", "one", "two", "out"):
        network.add_junction(name, elevation=-100)
    suction = with_fixed_f(factor, line["suction"], diameter, line["intake"])
    network.add_pipe("suction", "river", "in", suction)
    for name in ("one", "two"):
        network.add_pump(f"pump {name}", "in", name, pump)
        network.add_pipe(name, name, "out", with_fixed_f(0, 0, line["branch_bore"], line["valves"]))
    network.add_pipe("main", "out", "canal", with_fixed_f(factor, line["delivery"], diameter, 1))
    solution = network.solve()
    return {"total": solution.flow_rate["main"], "npsh": reserve + solution.head["in"] - height}
