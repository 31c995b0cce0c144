from math import pi

import numpy as np
import sympy as sp
from scipy.optimize import brentq

import pipeutils as pu


def signed_flow(fall, resistance):
    return np.sign(fall) * np.sqrt(np.abs(fall) / resistance)


def four_gauges_and_leak(
    head_a, head_b, head_c, pressure, elevation, resistance_a, resistance_b, resistance_c, metered
):
    # In piezometric pressures, with signed flows.
    weight = 1000 * pu.GRAVITY
    drops = weight * (np.array([head_a, head_b, head_c]) - elevation) - pressure
    inflows = signed_flow(drops, weight * np.array([resistance_a, resistance_b, resistance_c]))
    return {"from_a": inflows[0], "leak": inflows.sum() - metered}


def old_main_coefficient(diameter, length, flow_rate, drop, rise, lined):
    # The SI form, written for the loss.
    loss = drop / pu.to_si("62.4 lbf/ft^3") - rise

    def excess(flow, coefficient):
        velocity = 4 * flow / (pi * diameter**2)
        return (
            length * (velocity / (0.849 * coefficient * (diameter / 4) ** 0.63)) ** (1 / 0.54)
            - loss
        )

    return {
        "coefficient": brentq(lambda c: excess(flow_rate, c), 10, 300),
        "restored": brentq(excess, 0, 1, args=(lined,)),
    }


def ring_main_by_pencil(demand_b, demand_c, demand_d, ab, bc, cd, da):
    # Pipes of almost no length, whose loss coefficients give the stated resistances.
    network = pu.Network(pu.Fluid(density=1000, viscosity=1e-3))
    network.add_reservoir("A", head=100)
    for name, demand in zip("BCD", (demand_b, demand_c, demand_d), strict=True):
        network.add_junction(name, demand=demand)
    for name, resistance in {"AB": ab, "BC": bc, "DC": cd, "AD": da}.items():
        heads = resistance * 2 * pu.GRAVITY * (pi * 0.2**2 / 4) ** 2
        network.add_pipe(name, *name, pu.Pipe(length=1e-6, diameter=0.2, loss_coefficient=heads))
    solution = network.solve()
    x = sp.Symbol("x")
    loop = ab * (demand_b + demand_c + x) ** 2 + bc * (demand_c + x) ** 2
    loop -= cd * x**2 + da * (demand_d - x) ** 2
    return {
        "first": float(-(loop / loop.diff(x)).subs(x, 0)),
        "from_d": solution.flow_rate["DC"],
        "fall": 100 - solution.head["C"],
    }


def newton_step_two_towers(level_1, level_2, resistance_1, resistance_2, demand, trial):
    # Newton's method on all three equations, with no elimination.
    unknowns = one, two, head = sp.symbols("one two head")
    equations = sp.Matrix(
        [
            level_1 - head - resistance_1 * one**2,
            level_2 - head - resistance_2 * two**2,
            one + two - demand,
        ]
    )
    start = {one: trial, two: trial, head: 0}
    step = equations.jacobian(unknowns).subs(start).LUsolve(-equations.subs(start))
    return {"head": float(step[2]), "new_1": trial + float(step[0])}


def idle_cross_pipe():
    # B and C have the same head if each route loses the same share of the total before them.
    Q, r_1, r_2, r_3, r_4 = sp.symbols("Q r_1 r_2 r_3 r_4", positive=True)
    (balanced,) = sp.solve(r_1 / (r_1 + r_2) - r_3 / (r_3 + r_4), r_4)
    by_b, by_c = 1 / sp.sqrt(r_1 + r_2), 1 / sp.sqrt(r_3 + balanced)
    return {"balanced": balanced, "by_b": Q * by_b / (by_b + by_c)}


def with_resistance(resistance):
    """A pipe of almost no length, whose loss coefficient gives the stated resistance."""
    heads = resistance * 2 * pu.GRAVITY * (pi * 0.2**2 / 4) ** 2
    return pu.Pipe(length=1e-6, diameter=0.2, loss_coefficient=heads)


def hazen_williams_flow(fall, length, diameter, coefficient):
    """Equation (13.7) in SI, with the constant converted exactly from 1.318."""
    speed = 1.318 * 0.3048**0.37 * coefficient * (diameter / 4) ** 0.63 * abs(fall / length) ** 0.54
    return np.sign(fall) * speed * pi * diameter**2 / 4


def ring_for_new_estate(side, head, demand, fire, least, coefficient):
    # Every bore, with the fire at every corner, and every side shut or none.
    def lowest_head(bore, burning, shut):
        drawn = np.cumsum([0, *(demand + fire * (corner == burning) for corner in range(3))])

        def falls(flow):
            flows = flow - drawn
            resistance = 10.67 * side / (coefficient**1.852 * bore**4.87)
            return resistance * flows * np.abs(flows) ** 0.852

        if shut is None:
            losses = falls(brentq(lambda flow: falls(flow).sum(), 0, 1))
        else:
            losses = falls(drawn[shut])
            losses[shut] = -losses.sum()  # across the closed valves
        return head - np.cumsum(losses).max()

    for bore in (0.1, 0.125, 0.15, 0.2):
        heads = [lowest_head(bore, at, shut) for at in range(3) for shut in (None, 0, 1, 2, 3)]
        if (lowest := 1000 * pu.GRAVITY * min(heads)) > least:
            return {"chosen": bore, "lowest": lowest}


def two_meters_seven_pipes(meter_ab, meter_cd, **demands):
    pipes = ["ab", "cd", "be", "fe", "bc", "ed", "af"]
    balance = [[(end == node) - (start == node) for start, end in pipes] for node in "bcdef"]
    known = [meter_ab, meter_cd, *(demands[f"demand_{node}"] for node in "bcdef")]
    flows = np.linalg.solve([*np.eye(7)[:2], *balance], known)
    return {"cross": flows[2], "lower": flows[3]}


def airport_main_by_hazen_williams(flow_rate, length, diameter, coefficient):
    loss = brentq(
        lambda fall: hazen_williams_flow(fall, length, diameter, coefficient) - flow_rate, 0, 1e3
    )
    resistance = loss / flow_rate**2
    return {"loss": loss, "factor": resistance * pi**2 * pu.GRAVITY * diameter**5 / (8 * length)}


def third_side_of_loop(to_b, to_c, ab, ac, bc):
    # The demand at C for which the solved network agrees with the meters.
    def solve(drawn):
        network = pu.Network(pu.Fluid(density=1000, viscosity=1e-3))
        network.add_reservoir("A", head=1000)
        network.add_junction("B", demand=to_b + to_c - drawn)
        network.add_junction("C", demand=drawn)
        for name, resistance in {"AB": ab, "AC": ac, "BC": bc}.items():
            network.add_pipe(name, *name, with_resistance(resistance))
        return network.solve().flow_rate

    drawn = brentq(lambda drawn: solve(drawn)["AB"] - to_b, 0, to_b + to_c)
    return {"drawn": drawn, "across": solve(drawn)["BC"]}


def one_pass_two_loops(demand_c, demand_d, demand_e, ab, ae, be, bc, cd, ed):
    # With a matrix of loops, and slopes by differences.
    resistances = np.array([ab, ae, be, bc, cd, ed])
    flows = np.array([demand_c, demand_d + demand_e, 0, demand_c, 0, demand_d])
    corrections = []
    for loop in np.array([[1, -1, 1, 0, 0, 0], [0, 0, -1, 1, 1, -1]]):
        trials = flows + np.outer([-1e-8, 0, 1e-8], loop)
        below, error, above = (resistances * trials * np.abs(trials)) @ loop
        corrections.append(-error * 2e-8 / (above - below))
        flows = flows + corrections[-1] * loop
    return {"first": corrections[0], "second": corrections[1], "shared": flows[2]}


def fire_nozzle_on_ring(
    pressure, short, long, diameter, coefficient, nozzle, height, fittings, density
):
    # The head at B for which the node equation holds there.
    def flows(head):
        fall = pressure / (density * pu.GRAVITY) - head
        jet = pi * nozzle**2 / 4 * np.sqrt(2 * pu.GRAVITY * (head - height) / (1 + fittings))
        routes = [hazen_williams_flow(fall, each, diameter, coefficient) for each in (short, long)]
        return np.array([*routes, jet])

    near, _, jet = flows(brentq(lambda head: flows(head) @ [1, 1, -1], height, 1e3))
    return {"share": near / jet, "flow_rate": jet}


def pump_and_tower_at_peak(
    shutoff, droop, efficiency, level, first, second, third, demand_b, demand_c, density
):
    flows = np.array([0, 0.05, 0.1])
    network = pu.Network(pu.Fluid(density=density, viscosity=1e-3))
    network.add_reservoir("S", head=0)
    network.add_reservoir("T", head=level)
    for name, demand in zip("PBC", (0, demand_b, demand_c), strict=True):
        network.add_junction(name, demand=demand)
    pump = pu.PumpCurve.fit(flow_rate=flows, head=shutoff - droop * flows**2)
    network.add_pump("pump", "S", "P", pump)
    for name, resistance in {"PB": first, "BC": second, "CT": third}.items():
        network.add_pipe(name, *name, with_resistance(resistance))
    solution = network.solve()
    pumped = solution.flow_rate["pump"]
    power = density * pu.GRAVITY * pumped * solution.head["P"] / efficiency
    return {"pumped": pumped, "power": power}
