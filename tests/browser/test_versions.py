"""A card that meets another version of the integration asks for a reload."""

from playwright.sync_api import expect
import pytest

from scripts.instance.scenes import MUNICH
from tests.browser.stage import COMPACT, DAY, SKY, YEAR, item

# Each script acts out another version from `window.otherVersion = true` on.
CHANGED_REQUEST = """
const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (text) {
  const other = window.otherVersion && text.includes("sun_almanac/subscribe");
  send.call(this, other ? text.replace('"data_format":', '%s') : text);
};
"""
CHANGED_DATA = """
const parse = JSON.parse;
JSON.parse = (text, reviver) =>
  parse(text, reviver ?? ((_, data) => {
    return window.otherVersion && data?.status === "ok" ? { ...data, %s } : data;
  }));
"""
OTHER_VERSIONS = {
    "another format": CHANGED_REQUEST % '"data_format":9',
    "from before there were formats": CHANGED_REQUEST % '"unknown_field":',
    "unannounced shape": CHANGED_DATA % "events: undefined, days: undefined",
    "unknown status": CHANGED_DATA % 'status: "asleep"',
}


@pytest.mark.parametrize("script", OTHER_VERSIONS.values(), ids=OTHER_VERSIONS)
def test_every_view_asks_for_a_reload(stage, script):
    stage.at(MUNICH, "2027-04-20T12:00")
    cards = stage.show(DAY, SKY, YEAR, COMPACT, script=script)

    stage.page.evaluate(
        """() => {
          window.otherVersion = true;
          document.querySelector("home-assistant").hass.connection.reconnect(true);
        }"""
    )

    for card in cards:
        expect(card).to_contain_text("does not match the installed Sun Almanac")
    stage.errors.clear()  # A card that cannot draw its data logs why.
    cards[0].get_by_role("button", name="Reload").click()
    expect(item(cards[0], "sunrise")).to_be_visible()


def test_data_that_fail_only_in_the_picture(stage):
    stage.at(MUNICH, "2027-04-20T12:00")
    script = "window.otherVersion = true;" + CHANGED_DATA % "obstacles: undefined"

    [card] = stage.show(SKY, script=script)

    expect(card).to_contain_text("Reload the page")
    stage.errors.clear()
