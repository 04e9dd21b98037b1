"""Keeps every price of the forms in the study's currency."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtWidgets import QWidget

from ...core.model.scenario import DEFAULT_LAND_PRICE, converted
from ...core.model.setting import Setting
from ...core.text.messages import Message
from .all_forms import AllForms
from .fields.problem import Problem, Severity
from .fields.quantity_box import QuantityBox, is_number, rebase
from .forms.crossing_terms import usual_prices
from .forms.currency import Currency, CurrencyDialog
from .money import placeholders


class Exchange:
    def __init__(self, forms: AllForms) -> None:
        self._forms = forms
        lasting = (forms.land, forms.drainage, forms.traffic_values)
        self._euros = {box: box.default for form in lasting for box in _price_boxes(form)}
        """The defaults that no standard sets."""

    def dialog(self) -> CurrencyDialog:
        forms = self._forms
        rows = (forms.land.parcels, *forms.borrow_pits.rows, *forms.tips.rows)
        priced = [row for row in rows if row.layer() is not None]
        priced = [row for row in priced if row is forms.land.parcels or row.field.state()]
        return CurrencyDialog(forms, forms.land.currency, [row.layer().name() for row in priced])

    def change(self, new: Currency, converts_typed: bool) -> None:
        """Converts the placeholders from euros, and perhaps the other prices from the last rate."""
        old = self._forms.land.currency
        euros = {(one, converted(price, old.factor)): price for one, price in self._placeholders()}
        for box in _price_boxes(self._forms):
            if (price := euros.get((box.setting, box.state()))) is not None:
                box.restore(converted(price, new.factor))
            elif converts_typed and is_number(box.state()):
                box.restore(converted(box.state(), new.factor / old.factor))
        self.take(new)

    def take(self, currency: Currency) -> None:
        """Gives the forms their defaults in a currency."""
        forms, rate = self._forms, currency.factor
        if rate != forms.land.currency.factor:
            for box, price in self._euros.items():
                rebase(box, converted(price, rate))
            forms.standard.set_rate(rate)
            for row in forms.crossings.rows:
                rebase(row.rate, rate)
        forms.land.set_currency(currency)

    def problems(self) -> Iterator[Problem]:
        """With no rate, a placeholder is a price in euros under another name."""
        land = self._forms.land
        if land.currency.rate is not None:
            return
        left, label = list(self._still_in_euros()), land.currency.label
        if land.currency.has_own_prices:
            for box in left:
                yield Problem(box, _replace_it(box, label), Severity.MISSING)
        elif left:
            text = Message(
                "Some prices are placeholders in euros, but are counted as {currency}. Press "
                "Currency to convert them.",
                currency=label,
            )
            yield Problem(land.default, text, Severity.WARNING)

    def _placeholders(self) -> set[tuple[Setting, float]]:
        land = self._forms.land.default.setting, DEFAULT_LAND_PRICE
        return {*placeholders(), *usual_prices(), land}

    def _still_in_euros(self) -> Iterator[QuantityBox]:
        forms, known = self._forms, self._placeholders()
        in_use = {
            forms.traffic_values: forms.traffic.daily.state(),
            forms.drainage: forms.drainage.switch.state(),
        }
        for form in forms.forms:
            if in_use.get(form, True):
                boxes = _price_boxes(form)
                yield from (box for box in boxes if (box.setting, box.state()) in known)
        for row in forms.crossings.rows:
            if row.takes_usual_prices() and row.rate.state() == 1:
                yield row.rate


def _replace_it(box: QuantityBox, currency: str) -> Message:
    if not box.setting.unit.is_money:
        return Message(
            "The usual prices of crossings are in euros. Type all of yours, or a rate for these."
        )
    return Message(
        '"{price}" is still a placeholder in euros. Type yours in {currency}.',
        price=box.setting.label,
        currency=currency,
    )


def _price_boxes(form: QWidget) -> list[QuantityBox]:
    return [box for box in form.findChildren(QuantityBox) if box.setting.unit.is_money]
