from math import log10, pi, sqrt

from scipy.integrate import quad
from scipy.optimize import brentq

import pipeutils as pu

WATER = pu.Fluid(density=1000, kinematic_viscosity=1e-6)


def lumped(factor, length, diameter, minor=0.0):
    """A pipe of fixed f: its friction is counted as a fitting, and it has almost no length."""
    total = factor * length / diameter + minor
    return pu.Pipe(length=1e-6, diameter=diameter, loss_coefficient=total)


def weighing(specific_weight, **more):
    return pu.Fluid(density=specific_weight / pu.GRAVITY, kinematic_viscosity=1e-6, **more)


def area(diameter):
    return pi * diameter**2 / 4


def review_diesel_line(flow_rate, diameter, **fuel):
    pipe = pu.Pipe(length=1, diameter=diameter)
    return {"reynolds": pu.solve_head_loss(pipe, pu.Fluid(**fuel), flow_rate=flow_rate).reynolds}


def review_two_routes(flow_rate, wide_length, wide_bore, narrow_length, narrow_bore):
    network = pu.Network(WATER)
    network.add_reservoir("start", head=100)
    network.add_junction("end", demand=flow_rate)
    network.add_pipe("wide", "start", "end", lumped(0.02, wide_length, wide_bore))
    network.add_pipe("narrow", "start", "end", lumped(0.02, narrow_length, narrow_bore))
    return {"narrow_flow": network.solve().flow_rate["narrow"]}


def review_rising_reducer(wide_bore, velocity, inlet, rise, narrow_bore, loss, specific_weight):
    def total_head(pressure, bore, elevation):
        speed = velocity * area(wide_bore) / area(bore)
        return pressure / specific_weight + speed**2 / (2 * pu.GRAVITY) + elevation

    left = total_head(inlet, wide_bore, 0) - loss
    return {"outlet": brentq(lambda p: total_head(p, narrow_bore, rise) - left, 0, inlet)}


def review_stock_pond(lift, loss, specific_weight, **duty):
    return {"power": pu.pump_power(weighing(specific_weight), head=lift + loss, **duty)}


def review_corridor_duct(width, height, length, velocity, density, factor):
    drag = factor * density * velocity**2 / 8 * 2 * (width + height) * length
    return {"drop": drag / (width * height)}


def review_foundry_main(flow_rate, kinematic_viscosity, **size):
    pipe, water = pu.Pipe(**size), pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)

    def surplus(head):
        return pu.solve_flow_rate(pipe, water, head_loss=head).flow_rate - flow_rate

    return {"loss": brentq(surplus, 1, 100)}


def review_slowed_pump(old_power, old_speed, new_speed):
    pump = pu.PumpCurve.fit(
        flow_rate=[0.02, 0.05, 0.08], head=[48, 40, 25], efficiency=[0.6, 0.8, 0.6]
    )
    ratio = new_speed / old_speed
    slowed = pump.at_speed(ratio).shaft_power(0.05 * ratio, WATER)
    return {"power": old_power * slowed / pump.shaft_power(0.05, WATER)}


def review_probe_in_a_pipe(reading, heavy, density):
    def imbalance(speed, depth=1.0):
        """Between the two legs, at the lower surface, which is `depth` below the axis."""
        probe = density * speed**2 / 2 + density * pu.GRAVITY * depth
        return probe - pu.GRAVITY * (density * (depth - reading) + heavy * reading)

    return {"velocity": brentq(imbalance, 0, 10)}


def review_service_pipe(velocity, diameter, roughness, kinematic_viscosity):
    def colebrook(f):
        viscous = 2.51 * kinematic_viscosity / (velocity * diameter * sqrt(f))
        return 1 / sqrt(f) + 2 * log10(roughness / (3.7 * diameter) + viscous)

    return {"factor": brentq(colebrook, 0.005, 0.1)}


def review_vertical_oil_pipe(diameter, drop, length, density):
    pipe = pu.Pipe(length=length, diameter=diameter, rise=length)
    oil = pu.Fluid(density=density, viscosity=0.3)  # any viscosity gives the same stress
    return {"stress": pu.solve_flow_rate(pipe, oil, pressure_drop=drop).wall_shear_stress}


def review_trunk_main(flow_rate, length, diameter, coefficient):
    # The formula for the velocity, from which the one for the loss is rounded.
    def surplus(loss):
        speed = 0.849 * coefficient * (diameter / 4) ** 0.63 * (loss / length) ** (1 / 1.852)
        return speed * area(diameter) - flow_rate

    return {"loss": brentq(surplus, 0.1, 100)}


def review_boiler_room(diameter, factor, valve, elbow):
    lengths = (
        pu.equivalent_length(loss_coefficient=each, diameter=diameter, friction_factor=factor)
        for each in [valve, *[elbow] * 4]
    )
    return {"length": sum(lengths)}


def review_plant_meter(diameter, hole, coefficient, drop, density):
    def bernoulli(flow):
        return density / 2 * ((flow / area(hole)) ** 2 - (flow / area(diameter)) ** 2) - drop

    return {"flow_rate": coefficient * brentq(bernoulli, 0, 10)}


def review_dividing_main(main_bore, main_speed, small_bore, small_speed, large_bore):
    def flow(bore, speed):
        return pu.solve_head_loss(pu.Pipe(length=1, diameter=bore), WATER, velocity=speed).flow_rate

    rest = flow(main_bore, main_speed) - flow(small_bore, small_speed)
    branch = pu.Pipe(length=1, diameter=large_bore)
    return {"velocity": pu.solve_head_loss(branch, WATER, flow_rate=rest).velocity}


def review_widening_pipe(small_bore, large_bore, velocity):
    # Momentum gives the rise in pressure head, and energy then gives the loss.
    slow = velocity * area(small_bore) / area(large_bore)
    regained = slow * (velocity - slow) / pu.GRAVITY
    return {"loss": (velocity**2 - slow**2) / (2 * pu.GRAVITY) - regained}


def review_hot_sump(atmosphere, vapour, specific_weight, lift, loss):
    water = weighing(specific_weight, vapor_pressure=vapour)
    suction = {"suction_lift": lift, "head_loss": loss, "surface_pressure": atmosphere}
    return {"available": pu.npsh_available(water, **suction)}


def review_gearbox_oil(drop, length, diameter, **oil):
    pipe = pu.Pipe(length=length, diameter=diameter)
    return {"flow_rate": pu.solve_flow_rate(pipe, pu.Fluid(**oil), pressure_drop=drop).flow_rate}


def review_two_sizes(wide_length, wide_bore, wide_loss, narrow_length, narrow_bore):
    wide, narrow = lumped(0.02, wide_length, wide_bore), lumped(0.02, narrow_length, narrow_bore)
    flow = pu.solve_flow_rate(wide, WATER, head_loss=wide_loss).flow_rate
    return {"loss": wide_loss + pu.solve_head_loss(narrow, WATER, flow_rate=flow).head_loss}


def review_model_valve(diameter, velocity, oil, model_bore, water):
    def reynolds(viscosity, speed, bore):
        fluid = pu.Fluid(density=1000, kinematic_viscosity=viscosity)
        return pu.reynolds_number(fluid, velocity=speed, diameter=bore)

    wanted = reynolds(oil, velocity, diameter)
    return {"model_speed": brentq(lambda v: reynolds(water, v, model_bore) - wanted, 0.01, 100)}


def review_three_pipe_loop(flow_ab, flow_bc, flow_ac, resistance_ab, resistance_bc, resistance_ac):
    # One step of Newton's method, with a numerical derivative.
    def imbalance(extra):
        through_b = resistance_ab * (flow_ab + extra) ** 2 + resistance_bc * (flow_bc + extra) ** 2
        return through_b - resistance_ac * (flow_ac - extra) ** 2

    slope = (imbalance(1e-6) - imbalance(-1e-6)) / 2e-6
    return {"corrected": flow_ab - imbalance(0) / slope}


def review_two_reservoirs(fall, length, diameter, factor, **fittings):
    pipe = lumped(factor, length, diameter, sum(fittings.values()))
    return {"flow_rate": pu.solve_flow_rate(pipe, WATER, head_loss=fall).flow_rate}


def review_flue_casing(side, flue):
    # One eighth of the section, swept from the middle of a side to a corner by tan θ = t.
    space = quad(lambda t: (side**2 - flue**2 / (1 + t**2)) / 8, 0, 1)[0]
    wall = quad(lambda t: (side + flue / (1 + t**2)) / 2, 0, 1)[0]
    return {"diameter": 4 * space / wall}


def review_main_over_a_hill(head, slope, length, elevation, velocity, density):
    # From the pressure at A, which is put on the datum, through a pipe that has this slope.
    water, velocity_head = weighing(density * pu.GRAVITY), velocity**2 / (2 * pu.GRAVITY)
    coefficient = slope * length / velocity_head
    pipe = pu.Pipe(length=1e-6, diameter=0.6, loss_coefficient=coefficient)
    drop = pu.solve_head_loss(pipe, water, velocity=velocity).pressure_drop
    return {"pressure": density * pu.GRAVITY * (head - velocity_head - elevation) - drop}


def review_near_the_wall(velocity, factor, kinematic_viscosity):
    # The sublayer ends where its linear profile reaches five times the friction velocity.
    stress = factor * 1000 * velocity**2 / 8
    gradient = stress / (1000 * kinematic_viscosity)
    return {"thickness": 5 * sqrt(stress / 1000) / gradient}


def review_standby_pump(shutoff, droop, lift, resistance):
    def surplus(head):
        return 2 * sqrt((shutoff - head) / droop) - sqrt((head - lift) / resistance)

    return {"flow_rate": sqrt((brentq(surplus, lift, shutoff) - lift) / resistance)}
