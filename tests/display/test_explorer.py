import base64
import io
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest

import pipeutils as pu
from pipeutils import display as show


@pytest.fixture
def ax():
    plt.switch_backend("agg")
    yield plt.figure(figsize=(2, 1), dpi=100, layout="none").add_axes((0, 0, 1, 1))
    plt.close("all")


def test_each_position_is_drawn_where_matplotlib_would_draw_it(ax):
    ax.set(xlim=(0, 10), ylim=(0, 10))
    ax.axhline(1)

    def draw(x, y):
        ax.plot([1, x], [1, y])
        return f"{x * y}"

    explorer = show.explore(
        draw, x=show.Slider("x", [2, 6], start=2), y=show.Slider("y", [3, 4, 5])
    )
    scene = explorer.scene
    assert scene["readouts"] == ["6", "8", "10", "18", "24", "30"] and explorer.position == [0, 1]
    ((shape, _, *start),) = scene["frames"][-1]
    run = [int(number) for number in re.findall(r"-?\d+", scene["shapes"][shape])[2:]]
    assert np.divide([*start, *run], scene["steps"]).tolist() == [20, 10, 100, 40]
    assert len(scene["styles"]) == 1  # the colour does not move on from frame to frame


def test_the_still_picture_has_room_for_the_settings_and_the_read_out(ax):
    explorer = show.explore(lambda x: ax.plot([0, x]) and "5 $", x=show.Slider("x", [1, 2]))
    data, metadata = explorer._repr_mimebundle_()
    still = plt.imread(io.BytesIO(base64.b64decode(data["image/png"])))
    assert metadata["image/png"] == {"width": 200, "height": 150}
    assert still.shape[:2] == (300, 400) and still[240:].min() < 0.5


def test_free_axes_grow_to_fit_every_position(ax):
    show.explore(lambda top: ax.plot([0, top]) and None, top=show.Slider("Top", [1, 500, 2]))
    assert ax.get_ylim()[1] >= 500


def test_markers_are_stored_as_one_shape_and_the_steps_between_its_copies(ax):
    ax.set(xlim=(0, 10), ylim=(0, 10))
    clock = show.Clock("t", [0, 1], seconds=2)
    scene = show.explore(lambda t: ax.plot([t, np.nan, 5], [1, 1, 3], "s") and "", t=clock).scene
    ((_, _, *first),), ((_, _, *second),) = scene["frames"]
    assert np.divide(np.subtract(second, first), scene["steps"]).tolist() == [20, 0, -20, 0]
    assert np.divide(first[2:], scene["steps"]).tolist() == [100, 20]
    assert len(scene["shapes"]) == 1 and scene["sliders"][0]["seconds"] == 2


def test_specks_keep_to_their_paths_and_repeat_after_a_period():
    times = np.linspace(0, 3, 301)
    places = show.specks([(times**2, 7, times)], period=1)
    assert places(0.5) == pytest.approx(np.array([[0.25, 2.25, 6.25], [7, 7, 7]]))
    assert places(1.5) == pytest.approx(places(0.5))


def test_mistakes(ax):
    with pytest.raises(pu.InputError, match="only one Clock"):
        show.explore(print, x=show.Clock("x", [1, 2]), y=show.Clock("y", [1, 2]))
    with pytest.raises(pu.InputError, match="positive number of seconds"):
        show.Clock("x", [1, 2], seconds=0)
    with pytest.raises(pu.InputError, match="times rise"):
        show.specks([([0, 1], 0, [0, np.inf])], period=1)
    with pytest.raises(pu.InputError, match="two values"):
        show.Slider("x", [1])
    with pytest.raises(pu.InputError, match="Slider"):
        show.explore(print, x=[1, 2])
    with pytest.raises(pu.InputError, match="2000 positions"):
        show.explore(print, x=show.Slider("x", range(2000)))
    with pytest.raises(pu.InputError, match="have draw plot on it"):
        show.explore(lambda x: None, x=show.Slider("x", [1, 2]))
