"""A gorge and a ridge across a level road, and what each costs to pass, worked out by hand."""

import numpy as np

WIDTH, CUT, FILL = 15.15, np.tan(0.78), np.tan(0.59)
LAND, CLEARANCE, EXTRA = 7, 0.6, 3
SPAN, GORGE, RIDGE = 200, 60, 70


def barrier(height, middle=500):
    """Sheer, and as long as the map."""
    return lambda points: 100.0 + height * (np.abs(points.real - middle) < SPAN / 2)


def bridge_break_even():
    """The price per m² at which a bridge costs what a bank of borrowed fill does."""
    toes = 2 * GORGE / FILL
    bank = 4.5 * GORGE * (WIDTH + toes / 2) + (LAND + CLEARANCE) * toes
    return (bank - 2 * 60_000 / SPAN) / WIDTH - 5 * GORGE


def tunnel_break_even():
    """The price per metre at which a tunnel costs what a cutting does, with its cut all wasted."""
    top, rock_depth = WIDTH + 2 * RIDGE / CUT, RIDGE - 3
    rock = rock_depth * (WIDTH + rock_depth / CUT)
    soil = RIDGE * (WIDTH + RIDGE / CUT) - rock
    loose = 1.25 * (0.05 * soil + 0.03 * rock) + 1.25 / 0.9 * (0.76 * soil + 0.97 * rock)
    cutting = 2 * soil + 5 * rock + 2 * loose + CLEARANCE * top + LAND * (top + 2 * EXTRA)
    return cutting - 2 * 250_000 / SPAN
