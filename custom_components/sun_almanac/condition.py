"""Home Assistant's side of the conditions."""

from typing import ClassVar, Unpack, override

from homeassistant.const import CONF_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage
from homeassistant.helpers.automation import get_absolute_description_key
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
    condition_trace_update_result,
)
from homeassistant.helpers.typing import ConfigType

from .automations.condition_kinds import CONDITION_KINDS
from .automations.options import BETWEEN, CLASSIC, async_validate_options, classic_form
from .const import DOMAIN
from .inputs.period import as_period
from .inputs.validation import PLACE_FIELDS, InputError
from .inputs.wording import async_get_wording
from .places.lookup import async_get_place
from .rules.period import Period
from .scheduling.clock import async_get_clock
from .scheduling.readings import async_get_readings


class SunAlmanacCondition(Condition):
    """One kind of condition, as `CONDITION_KINDS` describes it."""

    key: ClassVar[str]

    @override
    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take the classic form's options from the top level."""
        if cls.key != CLASSIC:
            return await super().async_validate_complete_config(hass, complete_config)
        with classic_form(complete_config, CONDITION_KINDS[CLASSIC].fields) as config:
            return await super().async_validate_complete_config(hass, config)

    @override
    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check the options."""
        kind = CONDITION_KINDS[cls.key]
        return await async_validate_options(
            hass,
            ("conditions", cls.key),
            config,
            {**kind.fields, **PLACE_FIELDS},
            kind.check,
        )

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        """Keep the options."""
        super().__init__(hass, config)
        self._options = config.options or {}
        self._period: Period | None = None
        if self.key == BETWEEN:
            self._period, self._helpers = as_period(self._options)
        self._stop_watching: CALLBACK_TYPE | None = None

    @override
    async def _async_setup(self) -> None:
        self._wording = await async_get_wording(self._hass, "conditions", self.key)
        if self._period:
            self._readings = await async_get_readings(self._hass)
            self._stop_watching = self._readings.async_watch(self._helpers)

    @override
    def _async_unload(self) -> None:
        if self._stop_watching:
            self._stop_watching()
        self._stop_watching = None

    @override
    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        options = self._options
        if self._period:
            # `between` is answered from its period, with the helpers' present values.
            period = self._readings.fill(self._period, self._helpers)
            options = options | {"period": period}
        try:
            place = async_get_place(self._hass, self._options.get(CONF_DEVICE_ID))
            result, trace = CONDITION_KINDS[self.key].answer(
                place.data.timeline, async_get_clock(self._hass).now(), options
            )
        except InputError as error:
            name = get_absolute_description_key(DOMAIN, self.key)
            raise ConditionErrorMessage(name, self._wording.text(error)) from error
        condition_trace_update_result(**trace)
        return result


# Home Assistant validates by class and does not say for which key, so each kind of
# condition gets a subclass that knows its own.
CONDITIONS: dict[str, type[Condition]] = {
    key: type(SunAlmanacCondition.__name__, (SunAlmanacCondition,), {"key": key})
    for key in CONDITION_KINDS
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
