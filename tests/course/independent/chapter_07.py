from math import pi

import sympy as sp
from fluids.friction import Blasius, Colebrook, Haaland
from scipy.optimize import brentq

import pipeutils as pu


def dairy_line_rinse(diameter, flow_rate, density, viscosity, target):
    def stress(flow):
        # The force balance on a metre of pipe. fluids takes the constant as 0.3164.
        velocity = 4 * flow / (pi * diameter**2)
        factor = Blasius(density * velocity * diameter / viscosity) * 0.316 / 0.3164
        drop = factor / diameter * density * velocity**2 / 2
        return drop * diameter / 4

    needed = brentq(lambda flow: stress(flow) - target, 1e-5, 1e-1)
    return {"wall_stress": stress(flow_rate), "needed": needed}


def snow_gun_supply(flow_rate, length, diameter, roughness, climb, delivery, **water):
    pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness, rise=climb)
    flow = pu.solve_head_loss(pipe, pu.Fluid(**water), flow_rate=flow_rate)
    return {"loss": flow.head_loss, "pressure": delivery + flow.pressure_drop}


def sleeved_main(diameter, roughness, flow_rate, length, thickness, kinematic_viscosity):
    def loss(bore, wall):
        factor = Colebrook(4 * flow_rate / (pi * bore * kinematic_viscosity), wall / bore)
        return 8 * factor * length * flow_rate**2 / (pi**2 * pu.GRAVITY * bore**5)

    return {"before": loss(diameter, roughness), "after": loss(diameter - 2 * thickness, 0)}


def buried_main_roughness(diameter, length, flow_rate, drop, fall, **water):
    def flow(roughness):
        pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness, rise=-fall)
        return pu.solve_head_loss(pipe, pu.Fluid(**water), flow_rate=flow_rate)

    roughness = brentq(lambda trial: flow(trial).pressure_drop - drop, 0, 0.049 * diameter)
    return {"factor": flow(roughness).friction_factor, "roughness": roughness}


def roughness_sensitivity():
    # Differentiate the explicit law, and only then remove the roughness.
    f, eps, D = sp.symbols("f eps D", positive=True)
    factor = (2 * sp.log(3.7 * D / eps, 10)) ** -2
    by_factor = {eps: 3.7 * D * 10 ** (-1 / (2 * sp.sqrt(f)))}
    loss = factor / D**5
    return {
        "sensitivity": (eps * factor.diff(eps) / factor).subs(by_factor).subs(D, 1),
        "exponent": (-D * loss.diff(D) / loss).subs(by_factor).subs(D, 1),
    }


def winter_ground_loop(flow_rate, length, density, cold, warm, limit):
    seasons = pu.Fluid(density=density, kinematic_viscosity=[cold, warm])
    pipes = [pu.Pipe(length=length, diameter=d, roughness=0) for d in (0.02, 0.026, 0.033)]
    turbulent = [p for p in pipes if 4 * flow_rate / (pi * cold * p.diameter) > 4000]
    flows = [pu.solve_head_loss(pipe, seasons, flow_rate=flow_rate) for pipe in turbulent]
    (flow,) = [flow for flow in flows if max(flow.pressure_drop) < limit]
    return {"chosen": flow.pipe.diameter, "drop": max(flow.pressure_drop)}


def jet_fuel_to_apron(flow_rate, length, diameter, roughness, density, viscosity):
    factor = Haaland(4 * density * flow_rate / (pi * viscosity * diameter), roughness / diameter)
    drop = 8 * factor * density * length * flow_rate**2 / (pi**2 * diameter**5)
    return {"factor": factor, "drop": drop}


def riveted_aqueduct(flow_rate, kinematic_viscosity, **size):
    pipe = pu.Pipe(**size)

    def flow_at(rate, nu):
        return pu.solve_head_loss(
            pipe, pu.Fluid(density=1e3, kinematic_viscosity=nu), flow_rate=rate
        )

    def quick_test(rate):
        return flow_at(rate, kinematic_viscosity).reynolds * pipe.roughness / pipe.diameter

    return {
        "least": brentq(lambda rate: quick_test(rate) - 1000, 0.05, 10),
        "loss": flow_at(flow_rate, 5e-8).head_loss,  # so thin that the wall is fully rough
    }


def laser_coolant_bounds(flow_rate, length, diameter, density, kinematic_viscosity):
    factor = Colebrook(4 * flow_rate / (pi * diameter * kinematic_viscosity), 0)
    return {
        "least": 128 * density * kinematic_viscosity * length * flow_rate / (pi * diameter**4),
        "most": 8 * factor * density * length * flow_rate**2 / (pi**2 * diameter**5),
    }


def hospital_chilled_water(flow_rate, distance, specific_weight, kinematic_viscosity, **bore):
    water = pu.Fluid(density=specific_weight / pu.GRAVITY, kinematic_viscosity=kinematic_viscosity)
    leg = pu.solve_head_loss(pu.Pipe(length=distance, **bore), water, flow_rate=flow_rate)
    return {"factor": leg.friction_factor, "power": 2 * leg.pressure_drop * flow_rate}


def fountain_losing_height(height, nozzle, lift, new, rusted, kinematic_viscosity, **size):
    # Colebrook's equation for the rusted wall too, with a search for the height.
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)

    def head(jet, roughness):
        rate = pi * nozzle**2 / 4 * (2 * pu.GRAVITY * jet) ** 0.5
        pipe = pu.Pipe(roughness=roughness, **size)
        return lift + jet + pu.solve_head_loss(pipe, water, flow_rate=rate).head_loss

    needed = head(height, new)
    return {"head": needed, "later": brentq(lambda jet: head(jet, rusted) - needed, 1, height)}


def scaled_tube_tests(length, oil_flow, oil_drop, water_flow, water_drop, **given):
    oil = pu.Fluid(density=given["oil_density"], viscosity=given["oil_viscosity"])
    water = pu.Fluid(density=given["water_density"], viscosity=given["water_viscosity"])
    slow = pu.solve_diameter(
        oil, flow_rate=oil_flow, pressure_drop=oil_drop, length=length, roughness=0
    )
    bore = slow.pipe.diameter

    def fast(roughness):
        tube = pu.Pipe(length=length, diameter=bore, roughness=roughness)
        return pu.solve_head_loss(tube, water, flow_rate=water_flow)

    roughness = brentq(lambda trial: fast(trial).pressure_drop - water_drop, 0, 0.049 * bore)
    return {"diameter": bore, "factor": fast(roughness).friction_factor, "roughness": roughness}
