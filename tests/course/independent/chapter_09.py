from math import log10, pi, radians, sqrt, tan

import sympy as sp
from fluids.friction import Colebrook
from scipy.integrate import quad
from scipy.optimize import brentq

import pipeutils as pu


def spool_leakage(diameter, gap, length, drop, viscosity, density, limit):
    oil = pu.Fluid(density=density, viscosity=viscosity)

    def leak(clearance):
        # A true annulus, whose mean diameter is that of the unrolled slot.
        ring = pu.Annulus(outer_diameter=diameter + clearance, inner_diameter=diameter - clearance)
        path = pu.Pipe(length=length, section=ring)
        return pu.solve_flow_rate(path, oil, pressure_drop=drop).flow_rate

    return {"leak": leak(gap), "worn": brentq(lambda b: leak(b) / limit - 1, gap, 10 * gap)}


def triangular_passages(count, side, length, flow_rate, viscosity, **_):
    # The exact solution is Q = √3 G s⁴/320μ, and Dh is the diameter of the inscribed circle.
    drop = 320 * viscosity * length * flow_rate / (count * sqrt(3) * side**4)
    return {"size": side / sqrt(3), "drop": drop}


def flushing_a_well(flow_rate, depth, outer, inner, roughness, density, kinematic_viscosity):
    ring = pu.Annulus(outer_diameter=outer, inner_diameter=inner)
    well = pu.Pipe(length=depth, section=ring, roughness=roughness, rise=depth)
    water = pu.Fluid(density=density, kinematic_viscosity=kinematic_viscosity)
    flow = pu.solve_head_loss(well, water, flow_rate=flow_rate)
    return {"loss": flow.head_loss, "pressure": flow.pressure_drop}


def arched_tunnel(width, wall, length, roughness, drop, density, kinematic_viscosity):
    # The force balance gives V√f, and with that Colebrook's equation is explicit.
    radius = width / 2
    area, perimeter = radius * (2 * wall + pi * radius / 2), (2 + pi) * radius + 2 * wall
    size = 4 * area / perimeter
    scale = sqrt(8 * drop * area / (perimeter * length * density))
    velocity = -2 * scale * log10((roughness / 3.7 + 2.51 * kinematic_viscosity / scale) / size)
    return {"size": size, "flow_rate": velocity * area}


def elliptical_tube():
    y, z, a, b, G, mu, c, r = sp.symbols("y z a b G mu c r", positive=True)
    u = c * (1 - y**2 / a**2 - z**2 / b**2)
    peak = sp.solve(mu * (u.diff(y, 2) + u.diff(z, 2)) + G, c)[0]
    flow = sp.integrate(peak * (1 - r**2) * 2 * sp.pi * a * b * r, (r, 0, 1))
    circle = flow.subs({a: r, b: r}).subs(r, sp.sqrt(a * b))
    return {"peak": peak, "flow_rate": flow, "share": flow / circle}


def cooling_block_slots(flow_rate, allowed, depth, length, span, fin, **water):
    def drop(width):
        slot = pu.Pipe(length=length, section=pu.Rectangle(width=width, height=depth))
        share = flow_rate * (width + fin) / span
        return pu.solve_head_loss(slot, pu.Fluid(**water), flow_rate=share).pressure_drop

    chosen = next(width for width in (1e-4, 2e-4, 5e-4) if drop(width) < allowed)
    return {"chosen": chosen, "drop": drop(chosen)}


def flat_oval_duct(width, height, flow_rate, length, roughness, density, kinematic_viscosity):
    # The area by strips, and the drop from the stress on the wall.
    radius = height / 2
    area = quad(lambda y: width - height + 2 * sqrt(radius**2 - y**2), -radius, radius)[0]
    perimeter = 2 * width + (pi - 2) * height
    size = 4 * area / perimeter
    factor = Colebrook(4 * flow_rate / (perimeter * kinematic_viscosity), roughness / size)
    stress = factor * density * (flow_rate / area) ** 2 / 8
    return {"size": size, "drop": stress * perimeter * length / area}


def covered_oil_groove(depth, length, flow_rate, **oil):
    groove = pu.IsoscelesTriangle(base=2 * depth * tan(radians(40)), height=depth)
    path = pu.Pipe(length=length, section=groove)
    flow = pu.solve_head_loss(path, pu.Fluid(**oil), flow_rate=flow_rate)
    return {"size": groove.hydraulic_diameter, "drop": flow.pressure_drop}


def syrup_sheet_slot(flow_rate, gap, width, length, viscosity, density):
    slot = pu.Pipe(length=length, section=pu.ParallelPlates(gap=gap, width=width))
    syrup = pu.Fluid(density=density, viscosity=viscosity)
    flow = pu.solve_head_loss(slot, syrup, flow_rate=flow_rate)
    # The slope at the wall of the parabola that carries this flow.
    slope = flow_rate / (width * quad(lambda y: y * (1 - y / gap), 0, gap)[0])
    return {"drop": flow.pressure_drop, "stress": viscosity * slope}


def low_railway_conduit(flow_rate, fall, kinematic_viscosity, **wall):
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)

    def flow(height):
        conduit = pu.Pipe(section=pu.Rectangle(width=4 * height, height=height), **wall)
        return pu.solve_flow_rate(conduit, water, head_loss=fall)

    height = brentq(lambda trial: flow(trial).flow_rate - flow_rate, 0.2, 2)
    return {"height": height, "velocity": flow(height).velocity}


def fuel_rod_channel(rod, pitch, length, flow_rate, **water):
    # A round pipe with the same hydraulic diameter and velocity has the same wall stress.
    size = rod * (4 / pi * (pitch / rod) ** 2 - 1)
    pipe = pu.Pipe(length=length, diameter=size, roughness=0, rise=length)
    flow = pu.solve_head_loss(pipe, pu.Fluid(**water), flow_rate=flow_rate * size / rod)
    stress = flow.friction_factor * water["density"] * flow.velocity**2 / 8
    return {"size": size, "drop": flow.pressure_drop, "drag": stress * pi * rod * length}


def heating_rod_in_drain(depth, length, outer, inner, density, viscosity):
    oil, at_floor = pu.Fluid(density=density, viscosity=viscosity), density * pu.GRAVITY * depth
    ring = pu.Annulus(outer_diameter=outer, inner_diameter=inner)
    fitted = pu.Pipe(length=length, section=ring, rise=-length)
    plain = pu.Pipe(length=length, diameter=outer, rise=-length)
    now, before = (pu.solve_flow_rate(p, oil, pressure_drop=at_floor) for p in (fitted, plain))
    restored = pu.solve_head_loss(fitted, oil, flow_rate=before.flow_rate)
    return {"flow_rate": now.flow_rate, "pressure": restored.pressure_drop - at_floor}
