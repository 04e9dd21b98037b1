"""The traffic that a road carries, and the values that turn its trips into money and CO₂."""

from __future__ import annotations

from dataclasses import dataclass

from ..text.messages import Unit
from .setting import setting

DAYS_A_YEAR = 365
SPEEDS = (5.0, 160.0)
"""The range of a speed or a limit that is given, in km/h."""


@dataclass(frozen=True)
class Traffic:
    """The defaults are in resources/traffic.json."""

    daily: float = setting(
        "Vehicles a day",
        Unit.NUMBER,
        "Between the two ends in the first year, both ways together.",
        1,
        200_000,
    )
    heavy_share: float = setting("Trucks", Unit.PERCENT, "Their share of the vehicles.", 0, 1)
    growth: float = setting("Growth a year", Unit.PERCENT, "Of the traffic.", -0.1, 0.15)
    years: float = setting("Years appraised", Unit.NUMBER, "From the road's opening.", 1, 100)
    discount_rate: float = setting("Discount rate", Unit.PERCENT, "Without inflation.", 0, 0.3)
    car_time: float = setting("Car's time", Unit.PER_HOUR, "For all who ride in it.")
    truck_time: float = setting("Truck's time", Unit.PER_HOUR, "With its driver and its load.")
    fuel_price: float = setting("Fuel price", Unit.PER_LITRE, "Without tax.")
    car_running: float = setting("Running a car", Unit.PER_KILOMETRE, "Tyres, repairs and wear.")
    truck_running: float = setting(
        "Running a truck", Unit.PER_KILOMETRE, "Tyres, repairs and wear."
    )
    crash_cost: float = setting(
        "Cost of a crash", Unit.MONEY, "The mean of all, from damage only to fatal."
    )
    carbon_price: float = setting("Price of CO₂", Unit.PER_TONNE, "From building and from fuel.")
    co2_earthwork: float = setting("CO₂ of earthwork", Unit.KG_PER_VOLUME, "Dug or borrowed.")
    co2_pavement: float = setting("CO₂ of pavement", Unit.KG_PER_AREA, "With its subgrade.")
    co2_bridge: float = setting("CO₂ of a bridge", Unit.KG_PER_AREA, "By the area of its deck.")
    co2_tunnel: float = setting("CO₂ of a tunnel", Unit.KG_PER_LENGTH, "Dug and lined.")
    co2_wall: float = setting("CO₂ of a wall", Unit.KG_PER_AREA, "By the area of its face.")
    speed: float | None = setting(
        "Speed of cars",
        Unit.SPEED,
        "On the new road's straights. Automatic is 10 to 20 km/h above the design speed.",
        *SPEEDS,
        default=None,
    )

    def trips(self, discount_rate: float = 0.0) -> float:
        """Over all the years. Each year's are discounted from its end."""
        years = range(round(self.years))
        factor = sum((1 + self.growth) ** n / (1 + discount_rate) ** (n + 1) for n in years)
        return self.daily * DAYS_A_YEAR * factor

    @property
    def busiest_daily(self) -> float:
        return float(self.daily * max(1 + self.growth, 1) ** (round(self.years) - 1))
