"""A Home Assistant that tests use as a person would, on a clock that they control."""

import asyncio
from contextlib import AsyncExitStack
from copy import deepcopy
from datetime import UTC, datetime
from itertools import count
import time
from types import SimpleNamespace
from unittest.mock import patch

from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockUser,
    async_test_home_assistant,
    mock_restore_cache,
)

from custom_components.sun_almanac.const import DOMAIN
from homeassistant import loader
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import Context, CoreState, callback
from homeassistant.helpers import (
    condition,
    device_registry as dr,
    frame,
    issue_registry as ir,
)
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

REPORT = {
    "event": "fired",
    "event_data": {
        "id": "{{ trigger.id }}",
        "event": "{{ trigger.event | default(none) }}",
        "event_time": "{{ as_timestamp(trigger.event_time | default(0), none) }}",
        "scheduled": "{{ as_timestamp(trigger.scheduled_time | default(0), none) }}",
        "limit": "{{ trigger.limit | default(none) }}",
        "late": "{{ trigger.late | default(none) }}",
        "state": "{{ trigger.state | default(none) }}",
    },
}


def trigger(key, **options):
    return {"trigger": f"{DOMAIN}.{key}", "options": options}


def instant(text):
    return datetime.fromisoformat(str(text)).timestamp()


class House:
    """Time passes with `run_until`. The wall clock alone moves with `jump`."""

    def __init__(self, hass, freezer, disk):
        self.hass = hass
        self.disk = disk
        self.spot = None
        self.fired = []
        self.expects_errors = False
        # What else to set up in each new Home Assistant, before its automations.
        self.on_boot = []
        self._helpers = {}
        self._freezer = freezer
        self._automations = []
        self._versions = count()
        self._stack = AsyncExitStack()
        self._elapsed = 0.0

    async def __aenter__(self):
        loop = self.hass.loop
        loop.set_debug(False)
        self._elapsed = loop.time()
        self._stack.enter_context(patch.object(loop, "time", lambda: self._elapsed))
        # Or a timer without a delay would be lost in rounding while time stands still.
        self._stack.enter_context(patch.object(loop, "_clock_resolution", 1e-5))
        self._listen()
        return self

    async def __aexit__(self, *_):
        await self.hass.async_stop(force=True)
        await self._stack.aclose()

    def _listen(self):
        @callback
        def record(event):
            self.fired.append(SimpleNamespace(**event.data, at=self.now))

        self.hass.bus.async_listen("fired", record)

    # The clock

    @property
    def now(self):
        return int(time.time())

    def _instant(self, when):
        return self.spot.at(when) if isinstance(when, str) else when

    def jump(self, when):
        """Set the wall clock. No time passes, and nothing runs yet."""
        self._freezer.move_to(datetime.fromtimestamp(self._instant(when), UTC))

    def stall(self, when):
        """Let time pass while the event loop is busy."""
        self._elapsed += self._instant(when) - time.time()
        # A store would set again, for ever, a timer that rounding has run early.
        if self._elapsed < self._next_timer() < self._elapsed + 1e-5:
            self._elapsed = self._next_timer()
        self.jump(when)

    async def settle(self):
        for _ in range(2):
            await self._idle()
            if not self._waits_for_time():
                await self.hass.async_block_till_done()

    def _waits_for_time(self):
        """Return whether a script or a slow light is running, and so is never done."""
        states = self.hass.states.async_all(("automation", "script"))
        tasks = [task.get_name() for task in asyncio.all_tasks()]
        return any(state.attributes.get("current") for state in states) or any(
            name.startswith(f"{DOMAIN} light.") for name in tasks
        )

    async def _idle(self):
        """Run until all that is left waits for a timer or a change of state."""
        hass = self.hass
        while True:
            await asyncio.sleep(0)
            futures = (*hass._tasks, *hass._background_tasks)
            if jobs := [f for f in futures if not isinstance(f, asyncio.Task)]:
                await asyncio.wait(jobs)
            elif not hass.loop._ready and self._next_timer() > self._elapsed:
                return

    def _next_timer(self):
        timers = get_scheduled_timer_handles(self.hass.loop)
        return min((t.when() for t in timers if not t.cancelled()), default=1e99)

    async def run_until(self, when):
        """Let time pass, with every timer running when it is due."""
        # Like real timers, these run a moment after their time.
        lag = 0.001
        end = self._instant(when) + 5 * lag
        while True:
            due, now = self._next_timer(), time.time()
            target = min(now + max(0, due - self._elapsed + lag), end)
            self.stall(max(now, target))
            await self.settle()
            if target == end:
                return

    async def run_for(self, seconds):
        await self.run_until(self.now + seconds)

    # Places

    async def move(self, spot):
        """Change Home Assistant's own location."""
        self.spot = spot
        await self.hass.config.async_update(location_name="Home", **spot._asdict())
        await self.settle()

    async def start(self, spot, when, **options):
        """Set the location and the clock, and add the home place."""
        await self.move(spot)
        self.jump(when)
        self.entry = await self.add_place("home", {})
        if options:
            await self.set_options(**options)
        return self.entry

    async def add_place(self, kind, user_input):
        flow = self.hass.config_entries.flow
        step = await flow.async_init(DOMAIN, context={"source": "user"})
        step = await flow.async_configure(step["flow_id"], {"next_step_id": kind})
        step = await flow.async_configure(step["flow_id"], user_input)
        await self.settle()
        assert step["result"].state is ConfigEntryState.LOADED
        return step["result"]

    async def add_spot(self, name, spot):
        location = {"latitude": spot.latitude, "longitude": spot.longitude}
        return await self.add_place(
            "coordinates",
            {"name": name, "location": location, "time_zone": spot.time_zone},
        )

    async def set_options(self, **options):
        flow = self.hass.config_entries.options
        step = await flow.async_init(self.entry.entry_id)
        step = await flow.async_configure(step["flow_id"], options)
        if step.get("step_id") == "confirm_skyline":
            step = await flow.async_configure(step["flow_id"], {})
        assert step["type"] == "create_entry"
        await self.settle()

    async def add_subentry(self, kind, name, **fields):
        flow = self.hass.config_entries.subentries
        step = await flow.async_init(
            (self.entry.entry_id, kind), context={"source": "user"}
        )
        step = await flow.async_configure(step["flow_id"], {"name": name, **fields})
        if step.get("step_id") == "confirm":
            step = await flow.async_configure(step["flow_id"], {})
        await self.settle()
        return step

    async def add_region(self, name, **fields):
        return await self.add_subentry("region", name, **fields)

    async def reload_place(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.settle()

    def device_id(self, entry):
        return dr.async_get_device_id_by_identifier(
            self.hass, (DOMAIN, entry.entry_id), config_entry_id=entry.entry_id
        )

    def state(self, entity_id):
        return self.hass.states.get(entity_id).state

    def sensor(self, key):
        return self.hass.states.get(f"sensor.home_{key}")

    def time(self, key):
        return instant(self.sensor(key).state)

    async def call(self, action, **data):
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=True
        )

    def repairs(self, placeholder="entity_id"):
        """Return the kinds of our repairs, and what each of a kind names."""
        found = {}
        for issue in ir.async_get(self.hass).issues.values():
            if issue.domain == DOMAIN and issue.active:
                named = (issue.translation_placeholders or {}).get(placeholder)
                found.setdefault(issue.translation_key, []).append(named)
        return {key: sorted(named, key=str) for key, named in found.items()}

    # Helpers

    async def add_helpers(self, **values):
        """Add an `input_datetime` for each time, and an `input_number` for each number."""
        self._helpers = values
        await self._set_up_helpers()

    async def _set_up_helpers(self):
        for domain, kind, shape in (
            ("input_datetime", str, {"has_time": True}),
            ("input_number", int, {"min": -120, "max": 120}),
        ):
            if helpers := {
                name: shape | {"initial": value}
                for name, value in self._helpers.items()
                if isinstance(value, kind)
            }:
                assert await async_setup_component(self.hass, domain, {domain: helpers})

    async def set_helper(self, entity_id, value, *, by_person=True):
        domain, _, name = entity_id.partition(".")
        self._helpers[name] = value
        is_time = domain == "input_datetime"
        user = by_person and MockUser(is_owner=True).add_to_hass(self.hass)
        await self.hass.services.async_call(
            domain,
            "set_datetime" if is_time else "set_value",
            {"entity_id": entity_id, "time" if is_time else "value": value},
            blocking=True,
            context=Context(user_id=user.id if user else None),
        )
        await self.settle()

    # Automations

    def plan(self, *triggers, **named):
        """Write an automation for each trigger, which reports to `fired`."""
        for name, config in [*enumerate(triggers), *named.items()]:
            automation = {"triggers": {**config, "id": str(name)}, "actions": REPORT}
            self._automations.append(
                automation | {"id": f"a{name}", "alias": f"a{name}", "mode": "queued"}
            )

    async def automate(self, *triggers, **named):
        self.plan(*triggers, **named)
        await self.reload_automations()

    async def add_automation(self, config):
        self._automations.append(config)
        await self.reload_automations()

    async def edit_automation(self, alias, /, **changes):
        (config,) = (c for c in self._automations if c.get("alias") == alias)
        config.update(changes)
        await self.reload_automations()

    async def delete_automation(self, alias):
        self._automations = [c for c in self._automations if c.get("alias") != alias]
        await self.reload_automations()

    def _automation_config(self):
        # Home Assistant leaves an unchanged automation alone, so change each.
        version = {"description": str(next(self._versions))}
        return {"automation": [config | version for config in self._automations]}

    async def reload_automations(self):
        config = self._automation_config()
        if "automation" in self.hass.config.components:
            with patch(
                "homeassistant.config.load_yaml_config_file", return_value=config
            ):
                await self.hass.services.async_call(
                    "automation", "reload", blocking=True
                )
        else:
            assert await async_setup_component(self.hass, "automation", config)
        await self.settle()

    async def switch(self, service, entity_id="all"):
        """Call an action of the automation integration, by default on every one."""
        await self.hass.services.async_call(
            "automation",
            service,
            {"entity_id": entity_id},
            blocking=service != "trigger",
        )
        await self.settle()

    def explanations(self):
        """Return why automations did not fire, from their traces, oldest first."""
        traces = [
            trace.as_extended_dict()
            for buckets in self.hass.data["trace"].values()
            for trace in buckets.not_triggered.values()
        ]
        traces.sort(key=lambda trace: trace["timestamp"]["start"])
        return [
            step["result"]["reason"]
            for trace in traces
            for (step,) in trace["trace"].values()
        ]

    async def condition(self, key, **options):
        """Return a function that asks a condition."""
        config = await condition.async_validate_condition_config(
            self.hass, {"condition": f"{DOMAIN}.{key}", "options": options}
        )
        return (await condition.async_from_config(self.hass, config)).async_check

    async def holds(self, key, **options):
        return (await self.condition(key, **options))()

    # Restarts

    async def stop(self):
        await self.hass.async_stop(force=True)
        # Its timers would end with its process.
        for timer in get_scheduled_timer_handles(self.hass.loop):
            timer.cancel()

    async def cut_power(self):
        """Stop with nothing more written."""
        written = deepcopy(self.disk.get(DOMAIN))
        await self.stop()
        self.disk.pop(DOMAIN, None)
        if written:
            self.disk[DOMAIN] = written

    async def boot(self, *, finish=True):
        """Start a new Home Assistant with the old one's places and storage."""
        entries = self.hass.config_entries.async_entries(DOMAIN)
        config_dir = self.hass.config.config_dir
        automations = self.hass.states.async_all("automation")
        self.hass = hass = await self._stack.enter_async_context(
            async_test_home_assistant(initial_state=CoreState.not_running)
        )
        frame.async_setup(hass)
        hass.data.pop(loader.DATA_CUSTOM_COMPONENTS)
        hass.config.latitude, hass.config.longitude = self.spot[:2]
        await hass.config.async_set_time_zone(self.spot.time_zone)
        assert str(dt_util.get_default_time_zone()) == self.spot.time_zone
        self._listen()
        mock_restore_cache(hass, automations)
        hass.config.config_dir = config_dir
        for old in entries:
            new = MockConfigEntry(
                domain=DOMAIN,
                entry_id=old.entry_id,
                title=old.title,
                data=dict(old.data),
                options=dict(old.options),
                subentries_data=[s.as_dict() for s in old.subentries.values()],
            )
            new.add_to_hass(hass)
            if old.entry_id == self.entry.entry_id:
                self.entry = new
        assert await async_setup_component(hass, DOMAIN, {})
        for set_up in (self._set_up_helpers, *self.on_boot):
            await set_up()
        await self.reload_automations()
        if finish:
            await self.finish_starting()

    async def finish_starting(self):
        await self.hass.async_start()
        await self.settle()

    async def restart(self, at=None):
        await self.stop()
        if at:
            self.stall(at)
        await self.boot()
