"""Home Assistant's side of the conditions."""

from typing import ClassVar, Unpack, override

from homeassistant.const import CONF_DEVICE_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
    condition_trace_update_result,
)
from homeassistant.helpers.typing import ConfigType

from .automations.condition_kinds import CONDITION_KINDS
from .automations.options import (
    async_get_wording,
    async_validate_options,
)
from .common.validation import (
    InputError,
)
from .const import DOMAIN
from .places.lookup import async_get_place
from .scheduling.clock import async_get_clock


class SunAlmanacCondition(Condition):
    """Home Assistant's side of a row in the table."""

    key: ClassVar[str]

    @override
    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check the options."""
        kind = CONDITION_KINDS[cls.key]
        return await async_validate_options(hass, config, kind.fields, kind.check)

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        """Keep the options."""
        super().__init__(hass, config)
        self._options = config.options or {}

    @override
    async def _async_setup(self) -> None:
        self._word = await async_get_wording(self._hass)

    @override
    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        try:
            place = async_get_place(self._hass, self._options.get(CONF_DEVICE_ID))
            result, trace = CONDITION_KINDS[self.key].answer(
                place.data.timeline, async_get_clock(self._hass).now(), self._options
            )
        except InputError as error:
            name = f"{DOMAIN}.{self.key}"
            raise ConditionErrorMessage(name, self._word(error)) from error
        condition_trace_update_result(**trace)
        return result


# Home Assistant validates by class and does not pass the key, so each row gets one.
CONDITIONS: dict[str, type[Condition]] = {
    key: type(SunAlmanacCondition.__name__, (SunAlmanacCondition,), {"key": key})
    for key in CONDITION_KINDS
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
