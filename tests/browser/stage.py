"""Puts cards on a real dashboard, and takes everything away again after a test."""

from contextlib import ExitStack
import json
import uuid

from playwright.sync_api import expect

from scripts.instance import Api
from scripts.instance.browser import signed_in_page
from scripts.instance.scenes import local_time

DASHBOARD = "test-cards"
DAY = {"type": "custom:sun-almanac-card"}
YEAR = {**DAY, "view": "year"}
SKY = {**DAY, "view": "sky"}
COMPACT = {**DAY, "view": "compact"}
PROFILE = {
    "language": "en",
    "number_format": "language",
    "time_format": "24",
    "date_format": "language",
    "time_zone": "local",
    "first_weekday": "language",
}


def item(card, key):
    """Find one of a card's values."""
    return card.locator(f'[data-key="{key}"]')


def clock(card, key):
    """Find an event's time of day."""
    return item(card, key).locator("time")


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


class Stage(ExitStack):
    def __init__(self, hass, browser):
        super().__init__()
        self.hass = hass
        self.browser = browser
        self.page = None
        self.errors = []

    def at(self, place, when):
        """Set the clock to a place's local time, add it and return its entry's id."""
        self.hass.set_clock(local_time(place, when))
        return self.hass.api.add_place(place)

    def jump(self, moment):
        """Set the clock, and spare the places the minute they may take to notice."""
        self.hass.set_clock(moment)
        states = self.hass.api.get("/api/states")
        phases = [s["entity_id"] for s in states if s["entity_id"].endswith("_phase")]
        self.hass.api.action("homeassistant.update_entity", entity_id=phases)

    def automate(self, *automations):
        """Replace the automations, until the test ends."""
        if automations:
            self.callback(self.automate)
        (self.hass.config / "automations.yaml").write_text(json.dumps(automations))
        self.hass.api.action("automation.reload")

    def guest(self):
        """Return a client for a new user who is no administrator."""
        api, name = self.hass.api, uuid.uuid4().hex
        user = api.command("config/auth/create", name=name, group_ids=["system-users"])
        api.command(
            "config/auth_provider/homeassistant/create",
            user_id=user["user"]["id"],
            username=name,
            password="guest",
        )
        return Api(api.url).sign_in(name, "guest")

    def expect_details(self, entity_id):
        """Wait for the dialog of an entity."""
        details = self.page.locator("ha-more-info-info")
        expect(details).to_have_js_property("entityId", entity_id)

    def set_profile(self, **changes):
        self.hass.api.command(
            "frontend/set_user_data", key="language", value=PROFILE | changes
        )

    def open(self, views, *, script="", **options):
        """Open a dashboard in a new browser profile, with a script run ahead of it."""
        self.hass.api.save_dashboard(DASHBOARD, "Cards", views)
        options.setdefault("viewport", {"width": 500, "height": 1200})
        self.page = self.enter_context(
            signed_in_page(self.browser, self.hass, **options)
        )
        self.page.set_default_timeout(60_000)
        self.page.on("pageerror", self._record)
        self.page.on("console", self._record_failed_drawing)
        self.page.add_init_script(script)
        self.page.goto(f"/{DASHBOARD}")
        return self.page

    def show(self, *configs, **options):
        """Show cards as wide as the window, and return them once they have content."""
        stack = {"type": "vertical-stack", "cards": list(configs)}
        page = self.open([{"type": "panel", "cards": [stack]}], **options)
        cards = [page.locator("sun-almanac-card").nth(n) for n in range(len(configs))]
        for card in cards:
            expect(card.locator(".plot svg, .disc, .notice").first).to_be_visible()
        # The launch screen fades out over the dashboard, taking its clicks.
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        return cards

    def remove_places(self):
        for entry in self.hass.api.command("config_entries/get", domain="sun_almanac"):
            self.hass.api.remove_place(entry["entry_id"])

    def _record_failed_drawing(self, message):
        if "Sun Almanac card could not draw" in message.text:
            self.errors.append(message.text)

    def _record(self, error):
        if "sun-almanac-card" in (error.stack or ""):
            self.errors.append(error.stack)
