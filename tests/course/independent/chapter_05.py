from math import pi

import sympy as sp
from scipy.optimize import brentq

import pipeutils as pu


def handbook_factor(flow_rate, density, diameter, length, height, reading):
    # Fanning's definition and a balance of forces, with no Darcy factor.
    stress = reading * 8 * density * flow_rate**2 / (pi**2 * diameter**4)
    drop = 4 * length * stress / diameter + density * pu.GRAVITY * height
    return {"wall_stress": stress, "drop": drop}


def ground_loop_antifreeze(
    water_drop, water_density, water_viscosity, density, viscosity, increase
):
    # Blasius's formula in a particular tube, whose size must not matter.
    speed = 1.5 * (1 + increase)
    old = pu.friction.blasius(water_density * 1.5 * 0.03 / water_viscosity)
    new = pu.friction.blasius(density * speed * 0.03 / viscosity)
    length = water_drop / (old / 0.03 * water_density * 1.5**2 / 2)
    return {"factor_ratio": new / old, "drop": new * length / 0.03 * density * speed**2 / 2}


def stirred_tank_scale_up(small, turns, small_power, water_density, large, large_turns, density):
    W, rho, N, D = sp.symbols("W rho N D", positive=True)
    (group,) = pu.pi_groups({W: "W", rho: "kg/m^3", N: "1/s", D: "m"}, repeating=[rho, N, D])
    value = float(group.subs({W: small_power, rho: water_density, N: turns, D: small}))
    per_watt = float(group.subs({W: 1, rho: density, N: large_turns, D: large}))
    return {"group": value, "power": value / per_watt}


def enlarged_artery(
    diameter,
    flow_rate,
    period,
    density,
    viscosity,
    model_diameter,
    model_density,
    model_viscosity,
    model_drop,
):
    # With ρ, μ and D repeating, the groups are Q/(νD), νt/D² and Δp D²/(ρν²).
    size = model_diameter / diameter
    nu = model_viscosity / model_density / (viscosity / density)
    return {
        "model_flow": flow_rate * nu * size,
        "model_period": period * size**2 / nu,
        "drop": model_drop * density / model_density * (size / nu) ** 2,
    }


def long_bubble_in_riser():
    U, D, g, rho, mu, C = sp.symbols("U D g rho mu C", positive=True)
    # Buoyancy, ρgD³, against a viscous force, μUD.
    slow = sp.solve(C * rho * g * D**3 - mu * U * D, U)[0]
    falling = sp.sqrt(g * D)
    return {"speed_group": U / falling, "viscous_group": mu / (rho * falling * D), "slow": slow}


def tunnel_damper_rig(diameter, velocity, air, most_flow, most_pressure, cold, warm):
    # Every rig is tried. Similar flows have the same Q/(νD).
    group = velocity * pi * diameter / (4 * air)
    rigs = [(bore, group * nu * bore) for bore in (0.05, 0.1, 0.2) for nu in (cold, warm)]
    ((bore, flow),) = [
        (bore, flow)
        for bore, flow in rigs
        if flow < most_flow and 1.5 * 1000 * (4 * flow / (pi * bore**2)) ** 2 < most_pressure
    ]
    return {"chosen": bore, "model_flow": flow}


def trout_hatchery_supply(diameter, length, loss, factor, density):
    # The balance of forces first, with no Darcy–Weisbach equation.
    stress = density * pu.GRAVITY * loss * diameter / (4 * length)
    return {"velocity": (8 * stress / (density * factor)) ** 0.5, "wall_stress": stress}


def thermometer_rod_eddies(diameter, velocity, water, model_diameter, air, model_frequency):
    # With ν and D repeating, the groups are VD/ν and ND²/ν.
    return {
        "model_velocity": velocity * diameter / water * air / model_diameter,
        "frequency": model_frequency * model_diameter**2 / air * water / diameter**2,
    }


def hose_constant_units(constant, length, diameter, velocity):
    # The loss is found in SI, and the new constant is whatever gives that loss in feet.
    loss = constant * length * velocity**1.75 / diameter**1.25
    h, L, V, D = (pu.in_units(each, "ft") for each in (loss, length, velocity, diameter))
    return {"converted": h * D**1.25 / (L * V**1.75), "loss": loss}


def intake_vortex_model(diameter, flow_rate, water, model_diameter, model_depth):
    # Velocities in place of flow rates, and the depth as a multiple of the velocity head.
    speed = 4 * flow_rate / (pi * diameter**2)
    model_speed = speed / (pu.GRAVITY * diameter) ** 0.5 * (pu.GRAVITY * model_diameter) ** 0.5
    return {
        "model_flow": model_speed * pi * model_diameter**2 / 4,
        "model_viscosity": model_speed * model_diameter / (speed * diameter / water),
        "depth": model_depth * (speed / model_speed) ** 2,
    }


def one_pipeline_two_fuels(
    diameter,
    length,
    rise,
    flow_rate,
    drop,
    jet_density,
    jet_viscosity,
    density,
    viscosity,
    efficiency,
):
    # The roughness is found from the test, which also shows that the data are possible.
    def flow(roughness, fluid, rate):
        pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness, rise=rise)
        return pu.solve_head_loss(pipe, fluid, flow_rate=rate)

    jet = pu.Fluid(density=jet_density, kinematic_viscosity=jet_viscosity)
    oil = pu.Fluid(density=density, kinematic_viscosity=viscosity)
    roughness = brentq(lambda eps: flow(eps, jet, flow_rate).pressure_drop - drop, 0, 0.003)
    factor = flow(roughness, jet, flow_rate).friction_factor
    rate = brentq(lambda rate: flow(roughness, oil, rate).friction_factor - factor, 0.02, 0.2)
    power = rate * flow(roughness, oil, rate).pressure_drop / efficiency
    return {"factor": factor, "oil_flow": rate, "power": power}


def oil_drop_size(test_bore, test_velocity, test_factor, test_size, bore, velocity, factor):
    def power(f, speed, diameter):
        """The wall's force on a metre of water, times the speed, over the mass."""
        return f * 1000 * speed**2 / 8 * pi * diameter * speed / (1000 * pi * diameter**2 / 4)

    d, rho, sigma, e = sp.symbols("d rho sigma e", positive=True)
    units = {d: "m", rho: "kg/m^3", sigma: "N/m", e: "W/kg"}
    (group,) = pu.pi_groups(units, repeating=[rho, sigma, e])
    group = group.subs({rho: 1000, sigma: 0.03})
    value = group.subs({d: test_size, e: power(test_factor, test_velocity, test_bore)})
    there = power(factor, velocity, bore)
    return {"power": there, "size": float(value / group.subs({d: 1, e: there}))}
