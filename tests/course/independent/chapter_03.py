from math import pi, sin

import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import pipeutils as pu


def syringe_force(volume, duration, viscosity, length, bore, barrel, **_):
    drop = 8 * viscosity * length * volume / (pi * (bore / 2) ** 4 * duration)
    # The work of the force over the stroke equals the flow work.
    stroke = volume / (pi * (barrel / 2) ** 2)
    return {"drop": drop, "force": drop * volume / stroke}


def overhead_bearing(pressure, height, length, diameter, density, viscosity):
    tube = pu.Pipe(length=length, diameter=diameter, rise=height)
    oil = pu.Fluid(density=density, viscosity=viscosity)
    flow = pu.solve_flow_rate(tube, oil, pressure_drop=pressure)
    return {"flow_rate": flow.flow_rate, "wall_stress": flow.wall_shear_stress}


def laser_reading(diameter, distance, speed, viscosity, **_):
    # In terms of the distance from the wall, u = G y (D − y) / 4μ.
    gradient = 4 * viscosity * speed / (distance * (diameter - distance))
    return {"gradient": gradient, "flow_rate": pi * diameter**4 * gradient / (128 * viscosity)}


def slipping_wall():
    r, R, b, mu, l, dp, c = sp.symbols("r R b mu l dp c")
    general = c - dp * r**2 / (4 * mu * l)
    u = general.subs(c, sp.solve((general + b * general.diff(r)).subs(r, R), c)[0])
    flow = sp.integrate(u * r, (r, 0, R))
    return {"wall_speed": u.subs(r, R), "gain": flow / flow.subs(b, 0)}


def drip_feed(flow_rate, head, kinematic_viscosity):
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)
    metre = pu.solve_head_loss(pu.Pipe(length=1, diameter=1e-3), water, flow_rate=flow_rate)
    return {"middle": head / metre.head_loss, "entrance": 1e-3 * pu.entrance_length(metre.reynolds)}


def frosty_hydraulic_hose(flow_rate, length, diameter, kinematic_viscosity):
    # Poiseuille's law gives the loss, and the definition of f gives f.
    loss = 128 * kinematic_viscosity * length * flow_rate / (pi * pu.GRAVITY * diameter**4)
    factor = pi**2 * pu.GRAVITY * diameter**5 * loss / (8 * length * flow_rate**2)
    return {"factor": factor, "loss": loss}


def cells_lining_a_tube(wall_stress, diameter, **liquid):
    tube, drop = pu.Pipe(length=1, diameter=diameter), 4 * wall_stress / diameter
    flow = pu.solve_flow_rate(tube, pu.Fluid(**liquid), pressure_drop=drop)
    peak = quad(lambda r: drop * r / (2 * liquid["viscosity"]), 0, diameter / 2)[0]
    return {"flow_rate": flow.flow_rate, "peak": peak}


def castor_oil_bore(flow_rate, length, drop, **oil):
    flow = pu.solve_diameter(
        pu.Fluid(**oil), flow_rate=flow_rate, pressure_drop=drop, length=length
    )
    drag = flow.wall_shear_stress * pi * flow.pipe.diameter * length
    return {"diameter": flow.pipe.diameter, "power": drag * flow.velocity}


def fuel_oil_to_a_jetty(diameter, length, slope, top, reynolds, **oil):
    pipe = pu.Pipe(length=length, diameter=diameter, rise=-length * sin(slope))

    def flow(rate):
        return pu.solve_head_loss(pipe, pu.Fluid(**oil), flow_rate=rate)

    rate = brentq(lambda rate: flow(rate).reynolds - reynolds, 1e-4, 1)
    return {"flow_rate": rate, "foot": top - flow(rate).pressure_drop}


def oil_cup_emptying(cup, depth, length, diameter, kinematic_viscosity):
    tube = pu.Pipe(length=length, diameter=diameter, rise=-length)
    oil = pu.Fluid(density=900, kinematic_viscosity=kinematic_viscosity)

    def flow(level):
        return pu.solve_flow_rate(tube, oil, pressure_drop=900 * pu.GRAVITY * level).flow_rate

    time = quad(lambda level: pi * cup**2 / 4 / flow(level), 0, depth)[0]
    return {"flow_rate": flow(depth), "time": time}


def thick_oil_in_a_film(radius, core, thick, thin, drop, length):
    def shear_rate(r):
        return r * drop / (2 * length * (thick if r < core else thin))

    def speed(r):
        return quad(shear_rate, r, core)[0] + quad(shear_rate, core, radius)[0]

    return {
        "edge_speed": speed(core),
        "core_flow": quad(lambda r: speed(r) * 2 * pi * r, 0, core)[0],
    }
