"""The worked results of Appendix C, from their angles."""

import math
from dataclasses import replace
from fractions import Fraction

import pytest

from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.model import Projector, Room, Screen, Seat
from cctv_comply.rooms.optics import Optics, Sight

EDGE = math.degrees(math.atan(2.5 / 7.5))
HOT_SPOT = math.degrees(math.acos(math.sqrt(0.95)))


def optics(screen_type, ambient_light=20, **changes):
    material = room_guidance().screens[screen_type]
    size = Fraction(5), Fraction(15, 4)
    rated = material.curve[0][1]
    screen = Screen(screen_type, material, *size, 0, material.curve, rated, material.reflectance)
    projector = Projector(700, Fraction(15, 2))
    screen = replace(screen, **changes)
    return Optics(Room("", "", screen, projector, ambient_light, Fraction(1, 5), ()))


@pytest.mark.parametrize(
    ("screen", "light", "sight", "brightness", "contrast"),
    [
        # 30.1.1.3, where 70 fL should be 71
        ("lenticular", 20, Sight(0), 74.6, 10.325),
        ("lenticular", 20, Sight(40), 41.1, 6.14),
        ("lenticular", 20, Sight(20), 71, 71 / 8 + 1),
        ("lenticular", 5, Sight(40), 41.1, 21.5),
        ("lenticular", 5, Sight(0), 74.6, 38.3),
        # 30.1.2.1.1, where two results omit the + 1
        ("diffusion", 20, Sight(58.4, EDGE), 5.71, 8.13),
        ("diffusion", 20, Sight(1.6, EDGE), 43.3, 55.1),
        ("diffusion", 20, Sight(36, EDGE), 14.4, 18 + 1),
        ("diffusion", 20, Sight(11, EDGE), 37, 46.25 + 1),
        ("diffusion", 20, Sight(0, HOT_SPOT), 46, 58.5),
        # 30.1.2.2.1, where both do
        ("lenslet", 20, Sight(0), 149.33, 373 + 1),
        ("lenslet", 20, Sight(40, EDGE), 134.4, 336 + 1),
    ],
)
def test_the_worked_results(screen, light, sight, brightness, contrast):
    room = optics(screen, light)
    found = room.brightness(sight)
    assert found == pytest.approx(brightness, rel=0.004)  # the appendix rounds as it goes
    assert room.contrast(found) == pytest.approx(contrast, rel=0.004)
    assert room.contrast(0) == 1


@pytest.mark.parametrize(
    ("screen", "sight", "gain"),
    [
        ("lenticular", Sight(30), 1.5),
        ("lenticular", Sight(40.01), None),
        ("diffusion", Sight(58.5), None),
        ("matte", Sight(85), 1),
        ("lenslet", Sight(45, up_or_down=20), 4),
        ("lenslet", Sight(52.5), 2),
        ("lenslet", Sight(61), None),
        ("lenslet", Sight(0, up_or_down=21), None),
    ],
)
def test_gain_is_interpolated_and_never_extrapolated(screen, sight, gain):
    assert optics(screen).gain(sight) == pytest.approx(gain)


def test_the_geometry_gives_the_bend_angles_of_the_appendix():
    # Observer Ow sees the far edge at 40° and the near edge at 20°.
    near, far = (math.tan(math.radians(angle)) for angle in (20, 40))
    z = 5 / (far - near)
    sights = list(optics("diffusion").sights(Seat("Ow", 2.5 + near * z, 0, z)))
    assert len(sights) == 9  # its line to the projector misses the screen
    assert (sights[1].angle, sights[7].angle) == pytest.approx((58.4, 1.6), abs=0.05)
    assert sights[1].projection_angle == pytest.approx(18.4, abs=0.05)


def test_the_hot_spot_lies_on_the_line_to_the_projector():
    *_, hot = optics("diffusion").sights(Seat("A", 3, 4, Fraction(45, 2)))
    assert hot.angle == pytest.approx(0, abs=1e-9)
    assert hot.projection_angle == pytest.approx(math.degrees(math.atan(5 / 30)))


def test_a_screen_tilted_down_faces_a_seat_below_it():
    below = Seat("A", 0, -20 * math.sin(math.radians(10)), 20 * math.cos(math.radians(10)))
    tilted = [sight.angle for sight in optics("diffusion", tilt=10).sights(below)]
    upright = [sight.angle for sight in optics("diffusion").sights(Seat("A", 0, 0, 20))]
    assert tilted == pytest.approx(upright, abs=1e-9)
