"""The card loads, stays current, recovers and cleans up after itself."""

from datetime import timedelta
import re

from playwright.sync_api import expect

from scripts.instance.scenes import MUNICH, REYKJAVIK, local_time
from tests.browser import ephemeris
from tests.browser.stage import DAY, YEAR, clock, item

# Keeps the card's running timers and open subscriptions where a test can count them.
BOOKKEEPING = """
const timers = new Set();
for (const kind of ["Timeout", "Interval"]) {
  const [set, clear] = [window[`set${kind}`], window[`clear${kind}`]];
  window[`set${kind}`] = (callback, ...rest) => {
    if (!new Error().stack.split("\\n")[2]?.includes("sun-almanac-card")) {
      return set(callback, ...rest);
    }
    const id = set(() => {
      if (kind === "Timeout") timers.delete(id);
      callback();
    }, ...rest);
    timers.add(id);
    return id;
  };
  window[`clear${kind}`] = (id) => {
    timers.delete(id);
    clear(id);
  };
}

const subscriptions = new Set();
const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (text) {
  const { type, id, subscription } = JSON.parse(text);
  if (type === "auth") {
    subscriptions.clear();
    this.addEventListener("message", ({ data }) => {
      for (const reply of [JSON.parse(data)].flat()) {
        if (reply.success === false) subscriptions.delete(reply.id);
      }
    });
  }
  if (type === "sun_almanac/subscribe") subscriptions.add(id);
  if (type === "unsubscribe_events") subscriptions.delete(subscription);
  send.call(this, text);
};

window.holds = (count) => timers.size === count && subscriptions.size === count;
"""


def expect_running(page, cards):
    """Wait until there is one timer and one subscription for each running card."""
    page.wait_for_function("holds", arg=cards)


def set_hidden(page, hidden):
    """Act out a change of tab, since a headless browser's tabs are always visible."""
    page.evaluate(
        """(value) => {
          Object.defineProperty(document, "hidden", { value, configurable: true });
          document.dispatchEvent(new Event("visibilitychange"));
        }""",
        hidden,
    )


def expect_date(card, day):
    sunrise, _ = ephemeris.crossings(MUNICH, f"2027-04-{day}")
    expect(card.locator(".date")).to_contain_text(f"Apr {day}")
    expect(clock(card, "sunrise")).to_have_text(ephemeris.minute_of(sunrise))


def test_twenty_cold_loads(stage):
    stage.at(MUNICH, "2027-04-20T12:00")

    for _ in range(20):
        page = stage.open([{"cards": [DAY]}])
        expect(page.locator("sun-almanac-card .sun")).to_be_visible()
        page.context.close()


def test_wall_tablet(stage):
    stage.at(MUNICH, "2027-04-20T23:00")
    views = {"Today": [DAY], "Year": [YEAR], "Empty": []}
    page = stage.open(
        [{"title": title, "cards": cards} for title, cards in views.items()],
        script=BOOKKEEPING,
        viewport={"width": 800, "height": 800},
    )
    card = page.locator("sun-almanac-card")
    expect_date(card, 20)

    for title in ["Year", "Empty", "Today"] * 3:
        page.get_by_role("tab", name=title).click()
        expect(card.locator(".bands")).to_have_count(int(title == "Year"))
        expect(card.locator(".sun")).to_have_count(int(title == "Today"))
        expect_running(page, len(views[title]))

    set_hidden(page, True)
    expect_running(page, 0)
    stage.jump(local_time(MUNICH, "2027-04-21T00:30"))
    set_hidden(page, False)
    expect_date(card, 21)
    expect_running(page, 1)

    page.evaluate("window.neverReloaded = true")
    stage.hass.stop()
    stage.hass.set_clock(local_time(MUNICH, "2027-04-25T08:00"))
    stage.hass.start()
    expect_date(card, 25)
    expect_running(page, 1)
    assert page.evaluate("window.neverReloaded")

    # A card that came back to its view still follows the size of the window.
    page.set_viewport_size({"width": 300, "height": 800})
    page.wait_for_function(
        "(band) => band.getAttribute('width') < 300",
        arg=card.locator(".band.night").element_handle(),
    )


def test_midnight_comes_by_itself(stage):
    stage.at(MUNICH, "2027-04-20T23:00")
    [card] = stage.show(DAY)
    expect_date(card, 20)

    stage.jump(local_time(MUNICH, "2027-04-20T23:59:55"))

    expect_date(card, 21)


def test_next_event_moves_on_by_itself(stage):
    _, sunset = ephemeris.crossings(MUNICH, "2027-04-20")
    stage.at(MUNICH, "2027-04-20T12:00")
    [card] = stage.show(DAY)
    expect(item(card, "next_event")).to_contain_text("Sunset in")

    stage.jump(sunset - timedelta(seconds=5))

    expect(item(card, "next_event")).to_contain_text("Sunrise in")
    expect(item(card, "phase")).to_contain_text("Civil twilight")


def test_last_place_removed_and_another_added(stage):
    entry = stage.at(MUNICH, "2027-04-20T12:00")
    [card] = stage.show(DAY)
    advice = re.compile("There is no place to show. Add Sun Almanac")

    stage.hass.api.remove_place(entry)
    expect(card).to_contain_text(advice)
    expect(card.get_by_role("link")).to_have_attribute("href", re.compile("^/config/"))

    # With no place, the integration is not even loaded after a restart.
    stage.hass.restart()
    stage.page.wait_for_function(
        """() => {
          const { config } = document.querySelector("home-assistant").hass;
          const loaded = config.components.includes("sun_almanac");
          return config.state === "RUNNING" && !loaded;
        }"""
    )
    expect(card).to_contain_text(advice)

    stage.hass.api.add_place(REYKJAVIK)
    expect(card.get_by_role("heading")).to_have_text("Reykjavik")
    item(card, "sunrise").click()
    stage.expect_details("sensor.reykjavik_sunrise")


def test_choosing_among_places(stage):
    stage.at(MUNICH, "2027-04-20T12:00")
    api = stage.hass.api
    entry = api.add_place(REYKJAVIK)
    device = api.device_id(entry)
    default, chosen = stage.show(DAY, {**DAY, "device_id": device})
    expect(default).to_contain_text("There are several places")
    expect(chosen.get_by_role("heading")).to_have_text("Reykjavik")

    api.command("config/device_registry/update", device_id=device, name_by_user="Cabin")
    expect(chosen.get_by_role("heading")).to_have_text("Cabin")

    api.command("config_entries/disable", entry_id=entry, disabled_by="user")
    expect(chosen).to_contain_text("This place is disabled")

    api.remove_place(entry)
    expect(chosen).to_contain_text("This card's place no longer exists")
    expect(default.get_by_role("heading")).to_have_text("Munich")


def test_user_who_is_no_administrator(stage):
    stage.at(MUNICH, "2027-04-20T12:00")

    day, year = stage.show(DAY, YEAR, user=stage.guest())

    sunrise, _ = ephemeris.crossings(MUNICH, "2027-04-20")
    for card in day, year:
        expect(clock(card, "sunrise")).to_have_text(ephemeris.minute_of(sunrise))
