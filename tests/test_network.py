import warnings

import numpy as np
import pytest

import pipeutils as pu

WATER = pu.Fluid(density=1000, kinematic_viscosity=1e-6)
PIPE = pu.Pipe(length=100, diameter=0.1, roughness=4.5e-5)
PUMP = pu.PumpCurve.fit(flow_rate=[0, 0.05, 0.1], head=[50, 45, 30])


def network(reservoirs, junctions, links, fluid=WATER):
    net = pu.Network(fluid)
    for name, head in reservoirs.items():
        net.add_reservoir(name, head=head)
    for name, demand in junctions.items():
        net.add_junction(name, demand=demand)
    for number, (start, end, element) in enumerate(links, start=1):
        add = net.add_pipe if isinstance(element, pu.Pipe) else net.add_pump
        add(str(number), start, end, element)
    return net


def test_crane_example_7_19_in_series():
    wide, narrow = (
        pu.Pipe(length=length, diameter=diameter, roughness=4.572e-5, loss_coefficient=k)
        for length, diameter, k in [(3.048, 0.07792, 1.670525573), (6.096, 0.05248, 1.273191269)]
    )
    fluid = pu.Fluid(density=1000, kinematic_viscosity=1.101128161e-06)
    net = network({"A": 3.5052, "B": 0}, {"J": 0}, [("A", "J", wide), ("J", "B", narrow)], fluid)
    assert net.solve().flow_rate == pytest.approx(dict.fromkeys("12", 0.008786443768), rel=1e-8)


def test_three_reservoirs():
    links = [
        (name, "J", pu.Pipe(length=length, diameter=diameter, roughness=5e-4))
        for name, length, diameter in [("A", 2000, 0.3), ("B", 1500, 0.25), ("C", 3000, 0.25)]
    ]
    fluid = pu.Fluid(density=1000, kinematic_viscosity=1.31e-6)
    solution = network({"A": 100, "B": 85, "C": 60}, {"J": 0.06}, links, fluid).solve()
    expected = {"1": 0.1021661985, "2": 0.01999104905, "3": -0.06215724752}
    assert solution.flow_rate == pytest.approx(expected, rel=1e-8)
    assert solution.head["J"] == pytest.approx(83.7046049, rel=1e-8)
    assert solution.pressure["J"] == pytest.approx(9806.65 * 83.7046049)
    assert max(solution.residuals[-1]) < 1e-9 and solution.iterations < 12
    assert "| J | 83.705 | 820.86 |" in solution._repr_markdown_()


def test_dead_ends_reversed_pipes_and_a_balanced_bridge():
    links = [("A", "B", PIPE), ("C", "A", PIPE), ("B", "D", PIPE), ("C", "D", PIPE)]
    links += [("B", "C", PIPE), ("D", "E", PIPE)]
    solution = network({"A": 10}, {"B": 0, "C": 0, "D": 0.02, "E": 0}, links).solve()
    assert list(solution.flow_rate.values()) == pytest.approx([0.01, -0.01, 0.01, 0.01, 0, 0])
    assert solution.head["E"] == pytest.approx(10 - 2 * 1.611933005)


@pytest.mark.parametrize("pipe", [PIPE, pu.Pipe(length=0, diameter=0.1, loss_coefficient=1)])
def test_a_network_at_rest(pipe):
    links = [("A", "J", pipe), ("J", "B", pipe), ("A", "B", pipe)]
    solution = network({"A": 10, "B": 10}, {"J": 0}, links).solve()
    assert list(solution.flow_rate.values()) == pytest.approx([0, 0, 0], abs=1e-7)


def test_reservoirs_alone():
    solution = network({"A": 1.611933005, "B": 0}, {}, [("B", "A", PIPE)]).solve()
    assert solution.flow_rate["1"] == pytest.approx(-0.01)


def test_unlike_pumps_in_parallel():
    links = [("A", "B", PUMP), ("A", "B", PUMP.at_speed(0.9))]
    solution = network({"A": 0, "B": 32}, {}, links).solve()
    assert solution.flow_rate == pytest.approx({"1": 0.009**0.5, "2": 0.00425**0.5})
    assert solution.head_loss["1"] == -32


def test_a_pump_against_a_closed_end_gives_its_shutoff_head():
    solution = network({"A": 5}, {"J": 0, "K": 0}, [("A", "J", PUMP), ("J", "K", PIPE)]).solve()
    assert solution.head["K"] == pytest.approx(55)


def test_a_pump_that_cannot_reach_the_lift():
    net = network({"A": 0, "B": 60}, {"J": 0}, [("A", "J", PUMP), ("J", "B", PIPE)])
    with pytest.raises(pu.NoSolutionError, match="'1'.* 50 m.* 60 m"):
        net.solve()


def test_nodes_with_no_source_are_named():
    net = network({"R": 10}, {"A": 0.01, "B": 0, "C": 0}, [("R", "A", PIPE), ("B", "C", PIPE)])
    with pytest.raises(pu.NoSolutionError, match="no source: B, C\\."):
        net.solve()


def test_negative_pressure_is_reported():
    with pytest.warns(pu.NegativePressureWarning, match="at J, by up to 6 kPa"):
        network({"A": 1}, {"J": 0.01}, [("A", "J", PIPE)]).solve()


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda net: net.add_junction("A"), "already a node"),
        (lambda net: net.add_pump("1", "A", "J", PUMP), "already a pipe"),
        (lambda net: net.add_pipe("2", "J", "J", PIPE), "starts and ends"),
        (lambda net: net.add_pipe("2", "A", "J", PUMP), "must be a Pipe"),
        (lambda net: net.add_pipe("2", "A", "J", pu.Pipe(length=[1, 2], diameter=1)), "arrays"),
        (lambda net: net.add_junction("K", demand=[1, 2]), "one value"),
        (lambda net: (net.add_pipe("2", "A", "j", PIPE), net.solve()), "'j', which is not a node"),
        (lambda net: pu.Network(WATER).solve(), "no pipes"),
    ],
)
def test_mistakes_in_building(mistake, message):
    with pytest.raises(pu.InputError, match=message):
        mistake(network({"A": 10}, {"J": 0}, [("A", "J", PIPE)]))


def wild_network(seed):
    """Capillaries beside mains, ducts, bare fittings, idle nodes and pumps, at any viscosity."""
    random = np.random.default_rng(seed)
    size = random.integers(3, 40)
    pairs = [(node, random.integers(node)) for node in range(1, size)]
    pairs += [random.choice(size, 2, replace=False) for _ in range(random.integers(size))]
    links = []
    for pair in pairs:
        bore, length = 10 ** random.uniform(-2.3, 0), 10 ** random.uniform(0, 3.5)
        pipe = random.choice(
            [
                pu.Pipe(
                    length=length, diameter=bore, roughness=bore * 10 ** random.uniform(-6, -2)
                ),
                pu.Pipe(length=length, section=pu.Rectangle(width=bore, height=2 * bore)),
                pu.Pipe(length=0, diameter=bore, loss_coefficient=5),
            ],
            p=[0.8, 0.1, 0.1],
        )
        links.append((*(f"n{node}" for node in random.permutation(pair)), pipe))
    tanks = random.integers(1, 4)
    heads = {f"n{node}": 10 + 10 ** random.uniform(-3, 1.4) for node in range(tanks)}
    draw = 10 ** random.uniform(-6, -3)
    demands = {f"n{node}": draw * random.choice([0, 1, 2, -0.5]) for node in range(tanks, size)}
    if seed % 3 == 0:
        heads["sump"] = 0
        humped = pu.PumpCurve.fit(flow_rate=[0, 0.01, 0.03], head=[50, 51, 30])
        links.append(("sump", f"n{size - 1}", humped if seed % 2 else PUMP))
    fluid = pu.Fluid(density=900, kinematic_viscosity=10 ** random.uniform(-6, -4))
    return network(heads, demands, links, fluid)


def test_wild_networks_obey_every_pipe_and_junction():
    mixed = 0
    for seed in range(90):
        net = wild_network(seed)
        with warnings.catch_warnings(action="ignore", category=pu.RangeWarning):
            solution = net.solve()
        surplus = {name: -node.demand for name, node in net.nodes.items()}
        regimes = set()
        for name, (start, end, element) in net.links.items():
            flow_rate = solution.flow_rate[name]
            surplus[start] -= flow_rate
            surplus[end] += flow_rate
            if isinstance(element, pu.Pipe):
                alone = pu.solve_head_loss(element, net.fluid, flow_rate=flow_rate)
                fall = solution.head[start] - solution.head[end]
                assert fall == pytest.approx(alone.head_loss, abs=1e-6), seed
                regimes.add(alone.regime)
        junctions = [name for name, node in net.nodes.items() if not node.is_reservoir]
        assert [surplus[name] for name in junctions] == pytest.approx(
            [0] * len(junctions), abs=1e-9
        )
        mixed += len(regimes) == 3
    assert mixed >= 10


def test_a_hub_with_too_many_spokes_for_a_narrow_band():
    # With f given, h = 8 f L Q²/(π² g D⁵): the main carries 0.1 m³/s, and each spoke 0.001.
    net = pu.Network(pu.water("20 degC"))
    net.add_reservoir("R", head=100)
    net.add_junction("hub")
    net.add_pipe("main", "R", "hub", pu.Pipe(length=100, diameter=0.2, friction_factor=0.02))
    for spoke in map(str, range(100)):
        net.add_junction(spoke, demand=0.001)
        net.add_pipe(spoke, "hub", spoke, pu.Pipe(length=10, diameter=0.02, friction_factor=0.02))
    loss = 8 * 0.02 / (np.pi**2 * 9.80665) * (100 * 0.1**2 / 0.2**5 + 10 * 0.001**2 / 0.02**5)
    assert net.solve().head["57"] == pytest.approx(100 - loss)


def test_resistances_too_unequal_for_a_float_are_a_clear_error():
    net = pu.Network(pu.water())
    net.add_reservoir("A", head=10)
    net.add_junction("B")
    net.add_junction("C", demand=1e-9)
    net.add_pipe("1", "A", "B", pu.Pipe(length=1000, diameter=1e-6))
    net.add_pipe("2", "B", "C", pu.Pipe(length=1, diameter=100))
    with pytest.raises(pu.NoSolutionError, match="units of the diameters"):
        net.solve()
