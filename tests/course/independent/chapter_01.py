from math import log, pi

import sympy as sp
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

import pipeutils as pu


def fuel_oil_by_the_tonne(mass, duration, diameter, density, viscosity):
    # From the mass flow rate, without the volume.
    reynolds = 4 * mass / (duration * pi * diameter * viscosity)
    return {"reynolds": reynolds, "velocity": reynolds * viscosity / (density * diameter)}


def plunger_in_a_sleeve(mass, diameter, length, bore, speed, density):
    # The exact profile between two cylinders is logarithmic. Its stress is that on the plunger,
    # and the flat film differs from it by half the gap over the radius, which is put back here.
    weight = mass * pu.GRAVITY
    exact = weight * log(bore / diameter) / (2 * pi * length * speed)
    viscosity = exact * (bore + diameter) / (2 * diameter)
    stress = 2 * exact * speed / (diameter * log(bore / diameter))
    return {"stress": stress, "viscosity": viscosity, "kinematic": viscosity / density}


def air_heater_tubes(flow_rate, diameter, kinematic_viscosity, count):
    air = pu.Fluid(density=1, viscosity=kinematic_viscosity)
    area = count * pu.Pipe(length=1, diameter=diameter).area

    def reynolds(total):
        return pu.reynolds_number(air, velocity=total / area, diameter=diameter)

    return {
        "reynolds": reynolds(flow_rate),
        "entrance": pu.entrance_length(reynolds(flow_rate), diameter=diameter),
        "least": brentq(lambda total: reynolds(total) - pu.TURBULENT_LIMIT, 1e-3, flow_rate),
    }


def capillary_entrance_limit(length, diameter, share, viscosity, density, volume):
    reynolds = brentq(lambda Re: pu.entrance_length(Re, diameter=diameter) - share * length, 1, 2e3)
    duration = 0.24 * volume * density / (pi * viscosity * share * length)
    return {"reynolds": reynolds, "duration": duration}


def core_speeding_up():
    # The profile is a cone with its tip cut off, and the flow rate is its volume.
    R, delta, V, mu = sp.symbols("R delta V mu")
    core = 3 * R**2 * V / (R**2 + R * (R - delta) + (R - delta) ** 2)
    return {"core": core, "stress": mu * core / delta}


def analyser_sample_line(length, delay, allowance, kinematic_viscosity):
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)

    def margin(flow, bore):
        tube = pu.Pipe(length=length, diameter=bore)
        reynolds = pu.reynolds_number(water, velocity=flow / tube.area, diameter=bore)
        return min(reynolds / pu.TURBULENT_LIMIT, flow * delay / (tube.area * length)) - 1

    return {f"least_{mm}": brentq(margin, 1e-6, 1e-3, args=(mm / 1000,)) for mm in (6, 10)}


def pressure_washer_jet(flow_rate, hose, jet):
    # The length of each bore that one second's water would fill.
    def filled(bore):
        ring_by_ring = quad(lambda r: 2 * pi * r, 0, bore / 2)[0]
        return flow_rate / ring_by_ring

    return {"slow": filled(hose), "fast": filled(jet)}


def grinding_machine_table(area, gap, speed, **oil):
    # The work done on the table is all dissipated in the film.
    power = pu.Fluid(**oil).viscosity * (speed / gap) ** 2 * area * gap
    return {"force": power / speed, "stress": power / (speed * area)}


def quiet_breath(flow_rate, diameter, kinematic_viscosity):
    air = pu.Fluid(density=1.1, kinematic_viscosity=kinematic_viscosity)
    flow = pu.solve_head_loss(pu.Pipe(length=100, diameter=diameter), air, flow_rate=flow_rate)
    reynolds = pu.reynolds_number(air, velocity=flow.velocity, diameter=diameter)
    return {"reynolds": reynolds, "entrance": pu.entrance_length(reynolds, diameter=diameter)}


def varnish_feed_bore(mass_flow, limit, **properties):
    varnish = pu.Fluid(**properties)

    def speed(bore):
        return mass_flow / (varnish.density * pu.Pipe(length=1, diameter=bore).area)

    bore = brentq(
        lambda d: pu.reynolds_number(varnish, velocity=speed(d), diameter=d) - limit, 1e-3, 1
    )
    entrance = pu.entrance_length(limit, diameter=bore)
    return {"diameter": bore, "velocity": speed(bore), "entrance": entrance}


def turning_cylinder_viscometer(radius, height, side_gap, base_gap, rate, torque):
    # The power that each film dissipates, for a unit viscosity.
    side = (rate * radius / side_gap) ** 2 * 2 * pi * radius * height * side_gap
    base = quad(lambda r: (rate * r / base_gap) ** 2 * 2 * pi * r * base_gap, 0, radius)[0]
    return {"share": base / (side + base), "viscosity": torque * rate / (side + base)}


def drip_line_fertilizer(inflow, length, diameter, kinematic_viscosity, distance):
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)
    area = pu.Pipe(length=length, diameter=diameter).area

    def speed(x):
        return (inflow - x * inflow / length) / area

    def reynolds(x):
        return pu.reynolds_number(water, velocity=speed(x), diameter=diameter)

    start = brentq(lambda x: reynolds(x) - pu.LAMINAR_LIMIT, 0, 0.999 * length)
    path = solve_ivp(
        lambda t, x: speed(x), (0, 1e4), [0], events=lambda t, x: x[0] - distance, rtol=1e-8
    )
    return {"reynolds": reynolds(0), "laminar": length - start, "time": path.t_events[0][0]}
