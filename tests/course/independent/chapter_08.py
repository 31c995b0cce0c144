from math import pi

import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import pipeutils as pu


def oil_station_spacing(flow_rate, diameter, roughness, outlet, inlet, climb, **oil):
    def spare_pressure(length, slope):
        pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness, rise=slope * length)
        flow = pu.solve_head_loss(pipe, pu.Fluid(**oil), flow_rate=flow_rate)
        return outlet - flow.pressure_drop - inlet

    return {
        name: brentq(spare_pressure, 1e3, 1e6, args=(slope,))
        for name, slope in (("level", 0), ("uphill", climb / pu.to_si("5280 ft")))
    }


def nitrogen_unloading(pressure, lift, length, diameter, roughness, volume, **ethanol):
    line = pu.Pipe(length=length, diameter=diameter, roughness=roughness, rise=lift)

    def spare_pressure(duration):
        flow = pu.solve_head_loss(line, pu.Fluid(**ethanol), flow_rate=volume / duration)
        return pressure - flow.pressure_drop

    duration = brentq(spare_pressure, 100, 1e5)
    return {"flow_rate": volume / duration, "duration": duration}


def thermal_oil_return(head, length, diameter, roughness, cold, hot):
    pipe = pu.Pipe(length=length, diameter=diameter, roughness=roughness)
    oil = pu.Fluid(density=850, kinematic_viscosity=[cold, hot])
    cold_flow, hot_flow = pu.solve_flow_rate(pipe, oil, head_loss=head).flow_rate
    return {"cold_flow": cold_flow, "hot_flow": hot_flow}


def quarry_dewatering_bore(flow_rate, pump_head, lift, length, roughness, kinematic_viscosity):
    flow = pu.solve_diameter(
        pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity),
        flow_rate=flow_rate,
        pressure_drop=1000 * pu.GRAVITY * pump_head,
        rise=lift,
        length=length,
        roughness=roughness,
    )
    return {"diameter": flow.pipe.diameter, "velocity": flow.velocity}


def heads_to_avoid():
    # Poiseuille's law and the Blasius pressure drop, neither of which has f in it.
    nu, L, g, D = sp.symbols("nu L g D", positive=True)
    slow, fast = 2300 * nu / D, 4000 * nu / D
    return {
        "laminar_head": 32 * nu * L * slow / (g * D**2),
        "turbulent_head": 0.158 * nu**0.25 * L * fast**1.75 / (g * D**1.25),
    }


def sewage_main_bore(flow_rate, length, allowed, slowest, clean, slimed, kinematic_viscosity):
    sewage = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)
    pipes = [pu.Pipe(length=length, diameter=d, roughness=slimed) for d in (0.1, 0.125, 0.15, 0.2)]
    flows = [pu.solve_head_loss(pipe, sewage, flow_rate=flow_rate) for pipe in pipes]
    (pipe,) = [f.pipe for f in flows if f.head_loss < allowed and f.velocity > slowest]
    most = pu.solve_flow_rate(pipe, sewage, head_loss=allowed)
    return {"chosen": pipe.diameter, "capacity": most.flow_rate}


def golf_course_main(flow_rate, length, diameter, kinematic_viscosity, specific_weight):
    water = pu.Fluid(density=specific_weight / pu.GRAVITY, kinematic_viscosity=kinematic_viscosity)
    main = pu.Pipe(length=length, diameter=diameter, roughness=0)
    flow = pu.solve_head_loss(main, water, flow_rate=flow_rate)
    return {"loss": flow.head_loss, "drop": flow.pressure_drop}


def estimate_from_old_pipe(old_flow, old_bore, old_loss, new_bore, new_flow):
    def loss_over_f_l(flow, bore):
        return (4 * flow / (pi * bore**2)) ** 2 / (2 * pu.GRAVITY * bore)

    f_l = old_loss / loss_over_f_l(old_flow, old_bore)
    capacity = brentq(lambda flow: f_l * loss_over_f_l(flow, new_bore) - old_loss, 1e-3, 1)
    return {"capacity": capacity, "new_loss": f_l * loss_over_f_l(new_flow, new_bore)}


def metering_tube_length(flow_rate, pressure, diameter, density, viscosity):
    return {
        "reynolds": 4 * density * flow_rate / (pi * diameter * viscosity),
        "length": pi * diameter**4 * pressure / (128 * viscosity * flow_rate),
    }


def tunnel_air_duct(flow_rate, length, pressure, roughness, **air):
    duct = {"length": length, "roughness": roughness}
    flow = pu.solve_diameter(pu.Fluid(**air), flow_rate=flow_rate, pressure_drop=pressure, **duct)
    return {"diameter": flow.pipe.diameter, "velocity": flow.velocity}


def siphon_over_a_bank(fall, crest, length, to_crest, kinematic_viscosity, specific_weight, **bore):
    density = specific_weight / pu.GRAVITY
    water = pu.Fluid(density=density, kinematic_viscosity=kinematic_viscosity)
    flow = pu.solve_flow_rate(pu.Pipe(length=length, **bore), water, head_loss=fall)
    # From the ditch, back up the falling leg.
    leg = pu.Pipe(length=length - to_crest, rise=-(crest + fall), **bore)
    drop = pu.solve_head_loss(leg, water, flow_rate=flow.flow_rate).pressure_drop
    return {"flow_rate": flow.flow_rate, "pressure": drop - density * flow.velocity**2 / 2}


def storm_basin_emptying(surface, full, low, **size):
    thin = pu.Fluid(density=1000, kinematic_viscosity=2e-8)  # so that the wall is fully rough

    def flow(head):
        return pu.solve_flow_rate(pu.Pipe(**size), thin, head_loss=head).flow_rate

    return {"flow_rate": flow(full), "time": quad(lambda head: surface / flow(head), low, full)[0]}
