from math import pi

import sympy as sp
from fluids import K_from_f, dP_from_K
from scipy.optimize import brentq, minimize_scalar
from scipy.stats import lognorm

import pipeutils as pu

WATER = pu.Fluid(density=1000, viscosity=1e-3)


def worth_of_a_lining(
    flow_rate, length, diameter, old_factor, new_factor, efficiency, hours, price, years, rate
):
    density, velocity = pu.to_si("62.4 lb/ft^3"), 4 * flow_rate / (pi * diameter**2)
    before, after = (
        dP_from_K(K_from_f(factor, length, diameter), density, velocity) * flow_rate / efficiency
        for factor in (old_factor, new_factor)
    )
    bill = (before - after) / 1000 * hours * price
    worth = sum(bill / (1 + rate) ** year for year in range(1, round(years) + 1))
    return {"power": before - after, "worth": worth / 1000}


def summit_sustaining_valve(flow_rate, diameter, roughness, height, distance, least_head):
    def beyond(coefficient):
        pipe = pu.Pipe(
            length=distance, diameter=diameter, roughness=roughness, loss_coefficient=coefficient
        )
        return pu.solve_head_loss(pipe, WATER, flow_rate=flow_rate)

    def spare_head(valve):
        # The energy equation from the summit to the surface of the tank, exit loss included.
        flow = beyond(valve + 1)
        return least_head + height + flow.velocity**2 / (2 * pu.GRAVITY) - flow.head_loss

    return {"friction": beyond(0).head_loss, "coefficient": brentq(spare_head, 0, 1000)}


def gravity_main_falls_short(length, diameter, fall, flow_rate, new_roughness, growth):
    def flow_at(age):
        pipe = pu.Pipe(length=length, diameter=diameter, roughness=new_roughness + growth * age)
        return pu.solve_flow_rate(pipe, WATER, head_loss=fall)

    age = brentq(lambda age: flow_at(age).flow_rate - flow_rate, 0, 200)
    return {"factor": flow_at(age).friction_factor, "age": age}


def missing_the_economic_diameter():
    # Solve for the diameter outright, with b = cQ³ = 1.
    n, s = sp.symbols("n s", positive=True)
    best = (5 / n) ** (1 / (n + 5))
    return {
        "balance": best**-5 / best**n,
        "penalty": ((s * best) ** n + (s * best) ** -5) / (best**n + best**-5),
    }


def present_value(bills, rate):
    return sum(bill / (1 + rate) ** year for year, bill in enumerate(bills, start=1))


def least(cost):
    return minimize_scalar(cost, bounds=(0.05, 1.5), options={"xatol": 1e-8}).x


def friction_kilowatts(flow_rate, bore):
    """The electrical power for a metre of the main in the two design exercises."""
    drop = dP_from_K(K_from_f(0.02, 1, bore), 1000, 4 * flow_rate / (pi * bore**2))
    return drop * flow_rate / 0.72 / 1000


def parabola(shutoff, curvature):
    most = (-shutoff / curvature) ** 0.5
    return pu.PumpCurve(head_coefficients=(shutoff, 0, curvature), largest_flow_rate=most)


def pumping_only_at_night(volume, **others):
    def best(prices):
        flow_rate, yearly = volume / (3600 * len(prices)), 365 * sum(prices)
        return least(lambda bore: 1000 * bore + 15.4 * yearly * friction_kilowatts(flow_rate, bore))

    return {"day_bore": best([0.08] * 8 + [0.18] * 16), "night_bore": best([0.08] * 8)}


def build_once_or_twice(first_flow, grown_flow):
    def best(flows):
        def cost(bore):
            bills = [friction_kilowatts(flow, bore) * 6000 * 0.15 for flow in flows]
            return 1000 * bore + present_value(bills, 0.05)

        return least(cost)

    return {
        "single_bore": best([first_flow] * 15 + [grown_flow] * 15),
        "first_bore": best([first_flow] * 30),
    }


def borehole_pump_lifetime_cost(volume, head, density, efficiency, price, purchase, years, rate):
    water, hours = pu.Fluid(density=density, viscosity=1e-3), 10  # any hours would do
    power = pu.pump_power(water, flow_rate=volume / 3600 / hours, head=head, efficiency=efficiency)
    bill = power / 1000 * hours * 365 * price
    return {"bill": bill, "cost": purchase + present_value([bill] * round(years), rate)}


def another_towns_study(old_flow, old_bore, old_price, new_flow, new_price, dearer):
    def best(flow_rate, price, pipe_price):
        return least(lambda bore: pipe_price * bore + price * friction_kilowatts(flow_rate, bore))

    pipe_price = brentq(lambda each: best(old_flow, old_price, each) - old_bore, 1e-4, 1e2)
    diameter = best(new_flow, new_price, dearer * pipe_price)
    return {"diameter": diameter, "velocity": 4 * new_flow / (pi * diameter**2)}


def valley_floor_pressure(
    flow_rate, diameter, length, chainage, floor, riser, factor, specific_weight
):
    # Forwards from a pump at zero elevation, which supplies the lift and all the friction.
    density, velocity = specific_weight / pu.GRAVITY, 4 * flow_rate / (pi * diameter**2)

    def in_valley(speed):
        whole, before = (
            dP_from_K(K_from_f(factor, stretch, diameter), density, speed)
            for stretch in (length, chainage)
        )
        return specific_weight * riser + whole - before - specific_weight * floor

    return {"still": in_valley(0), "running": in_valley(velocity)}


def worst_case_in_twenty(
    shutoff, curvature, lift, kinematic_viscosity, new_roughness, growth, spread, years, **size
):
    roughness = lognorm(spread, loc=new_roughness, scale=growth * years).ppf(0.95)
    water = pu.Fluid(density=1000, kinematic_viscosity=kinematic_viscosity)
    main = pu.Pipe(roughness=roughness, rise=lift, **size)
    duty = pu.operating_point(parabola(shutoff, curvature), main, water)
    return {"roughness": roughness, "flow_rate": duty.flow_rate}


def two_pumps_by_a_river(
    shutoff, curvature, suction_need, suction_bore, suction_losses, lift, margin, **given
):
    density, pump = given["specific_weight"] / pu.GRAVITY, parabola(shutoff, curvature)
    water = pu.Fluid(density=density, viscosity=1e-3, vapor_pressure=given["vapour"])
    main = K_from_f(given["factor"], given["length"], given["diameter"])

    def loss(coefficient, bore, flow):
        return dP_from_K(coefficient, 1, 4 * flow / (pi * bore**2)) / pu.GRAVITY

    def each_of(count):
        def spare_head(flow):
            losses = loss(suction_losses, suction_bore, flow)
            return pump.head(flow) - lift - losses - loss(main, given["diameter"], count * flow)

        return brentq(spare_head, 0.01, 0.2)

    def spare_npsh(height, flow):
        available = pu.npsh_available(
            water,
            suction_lift=height,
            head_loss=loss(suction_losses, suction_bore, flow),
            surface_pressure=given["atmosphere"],
        )
        return available - suction_need * flow**2 - margin

    height = min(brentq(spare_npsh, 0, 8, args=(each_of(count),)) for count in (1, 2))
    return {"both": 2 * each_of(2), "alone": each_of(1), "height": height}


def variable_speed_drive_worth(flow_rate, shutoff, curvature, lift, fittings, efficiency, **given):
    water = pu.Fluid(density=given["density"], kinematic_viscosity=given["kinematic_viscosity"])
    size = {name: given[name] for name in ("length", "diameter", "roughness")}
    pipe, pump = pu.Pipe(rise=lift, loss_coefficient=fittings, **size), parabola(shutoff, curvature)

    def excess(speed):
        return pu.operating_point(pump.at_speed(speed), pipe, water).flow_rate - flow_rate

    speed = brentq(excess, 1.02 * (lift / shutoff) ** 0.5, 1)
    head = pump.at_speed(speed).head(flow_rate)
    before, after = (
        pu.pump_power(water, flow_rate=flow_rate, head=each, efficiency=efficiency)
        for each in (pump.head(flow_rate), head)
    )
    bills = [(before - after) / 1000 * given["hours"] * given["price"]] * round(given["years"])
    return {"head": head, "speed": speed, "worth": present_value(bills, given["rate"])}
