from math import log, pi, sqrt

import numpy as np
import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import pipeutils as pu


def _smooth_stress(velocity, diameter, viscosity):
    """τw/ρ, from the package's form of Prandtl's law."""
    return pu.friction.prandtl(velocity * diameter / viscosity) * velocity**2 / 8


def how_fine_a_polish(flow_rate, viscosity, diameter):
    star = sqrt(_smooth_stress(4 * flow_rate / (pi * diameter**2), diameter, viscosity))
    return {"friction_velocity": star, "roughness": 5 * viscosity / star}


def bare_rock_tunnel(diameter, roughness, head_loss, length, viscosity):
    # Colebrook's equation, which must agree so far into the fully rough range.
    tunnel = pu.Pipe(length=length, diameter=diameter, roughness=roughness)
    water = pu.Fluid(density=1000, kinematic_viscosity=viscosity)
    flow = pu.solve_flow_rate(tunnel, water, head_loss=head_loss)
    star = sqrt(flow.wall_shear_stress / water.density)
    peak = star * (log(diameter / (2 * roughness)) / 0.40 + 8.5)
    return {"friction_velocity": star, "flow_rate": flow.flow_rate, "peak": peak}


def sublayer_reading(density, viscosity, diameter, speed, distance):
    star = brentq(lambda star: speed / star - distance * star / viscosity, 1e-4, 10)
    velocity = brentq(lambda mean: _smooth_stress(mean, diameter, viscosity) - star**2, 0.3, 10)
    return {"wall_stress": density * star**2, "velocity": velocity}


def air_duct_stress_shares(density, viscosity, diameter, gradient, radius):
    star = sqrt(gradient * diameter / (4 * density))

    def speed(r):
        return star * pu.profiles.log_law((diameter / 2 - r) * star / viscosity)

    slope = (speed(radius - 1e-6) - speed(radius + 1e-6)) / 2e-6
    return {
        "speed": speed(radius),
        "viscous": density * viscosity * slope,
        "eddy": gradient * radius / (2 * density * slope) - viscosity,
    }


def power_law_friction():
    C, S, m = sp.symbols("C S m", positive=True)
    mean = C * S**m * sp.gammasimp(2 * sp.gamma(m + 1) / sp.gamma(m + 3))
    # Both Re = 2 S V/u* and f = 8 (u*/V)² are functions of S: take the slope on a log plot.
    slope = sp.log(8 / mean**2).diff(S) / sp.log(2 * S * mean).diff(S)
    return {"mean": mean, "exponent": sp.simplify(-slope)}


def _average(profile, radius):
    """The mean over the section of a velocity that is a function of y."""
    return quad(lambda y: profile(y) * 2 * (radius - y), 0, radius)[0] / radius**2


def ageing_main_probe(diameter, slowest, fastest, viscosity, roughness, error):
    def u_plus(y):
        return log(y / roughness) / 0.41 + 8.5

    mean = _average(u_plus, diameter / 2)
    distance = brentq(lambda y: u_plus(y) - mean, 1e-3, diameter / 2)
    factor = pu.friction_factor(1e8, roughness / diameter)
    change = (u_plus(distance + error) - u_plus(distance - error)) / 2
    return {"distance": distance, "place_error": change * sqrt(factor / 8)}


def sandy_wall_regime(velocity, factor, roughness, viscosity):
    # Through the pressure drop in a metre of some pipe, and the thickness of the sublayer.
    drop = factor / 0.4 * 1000 * velocity**2 / 2
    star = sqrt(drop * 0.4 / 4 / 1000)
    sublayer = 5 * viscosity / star
    return {"friction_velocity": star, "roughness_reynolds": 5 * roughness / sublayer}


def reynolds_stress_readings(density, slope, **readings):
    names = "first", "second", "third", "fourth"
    record = [[readings[name + ending] for name in names] for ending in ("", "_across")]
    covariance = np.cov(record, bias=True)[0, 1]
    eddy_viscosity = -covariance / slope
    return {"stress": -density * covariance, "mixing_length": sqrt(eddy_viscosity / slope)}


def grain_dryer_power_law(diameter, peak, speed):
    def shape(position, m):
        return pu.profiles.power_law(position, exponent=m)

    m = brentq(lambda m: shape(0.75, m) / shape(0, m) - speed / peak, 0.08, 0.2)
    mean = _average(lambda y: peak * (2 * y / diameter) ** m, diameter / 2)
    return {"exponent": m, "flow_rate": mean * pi * diameter**2 / 4}


def axis_to_wall(density, viscosity, diameter, peak, length):
    radius = diameter / 2
    star = brentq(lambda u: u * pu.profiles.log_law(radius * u / viscosity) - peak, 0.02, 1)
    mean = _average(lambda y: star * (log(y * star / viscosity) / 0.41 + 5), radius)
    factor = 8 * (star / mean) ** 2
    return {
        "friction_velocity": star,
        "drop": factor * length / diameter * density * mean**2 / 2,
        "flow_rate": mean * pi * radius**2,
    }


def corroded_penstock(diameter, length, fall, gain, peak, specific_weight, viscosity):
    # The forces on the water between the gauges, with no head loss.
    area = pi * diameter**2 / 4
    stress = (specific_weight * fall - gain) * area / (pi * diameter * length)
    star = sqrt(stress * pu.GRAVITY / specific_weight)

    def speed(y, roughness):
        return star * (5.75 * np.log10(y / roughness) + 8.5)

    roughness = brentq(lambda eps: speed(diameter / 2, eps) - peak, 1e-5, 0.1)
    flow_rate = area * _average(lambda y: speed(y, roughness), diameter / 2)
    return {"friction_velocity": star, "flow_rate": flow_rate, "roughness": roughness}


def sublayer_dissipation(density, viscosity, flow_rate, diameter, length):
    # Each power is the force on the wall times a speed: the mean, or that at the sublayer's edge.
    velocity = 4 * flow_rate / (pi * diameter**2)
    stress = density * _smooth_stress(velocity, diameter, viscosity)
    force = stress * pi * diameter * length
    return {
        "wall_stress": stress,
        "power": force * velocity,
        "sublayer_power": force * 5 * sqrt(stress / density),
    }
