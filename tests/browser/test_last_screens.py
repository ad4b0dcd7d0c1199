"""Set-up and adding a window end with the way to the blueprints."""

import re

from playwright.sync_api import expect

from scripts.instance.browser import signed_in_page
from scripts.instance.scenes import MUNICH, local_time

PHONE = {"width": 390, "height": 844}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def follow_link_to_blueprints(page):
    link = page.locator("step-flow-create-entry").get_by_role("link")
    expect(link).to_have_text("open the blueprints")
    link.click()
    expect(page).to_have_url(re.compile("/config/blueprint/dashboard$"))
    expect(page.locator("step-flow-create-entry")).to_have_count(0)
    expect(page.get_by_text("Shade a window").first).to_be_visible()


def type_time(page, hour, minute):
    boxes = page.locator("ha-selector-time input[type=number]")
    for index, number in enumerate((hour, minute)):
        boxes.nth(index).fill(str(number))
        boxes.nth(index).blur()


def test_from_set_up_to_the_blueprints(stage, hass, browser):
    hass.set_clock(local_time(MUNICH, "2027-02-15T16:00"))
    with signed_in_page(browser, hass, viewport=PHONE) as page:
        page.set_default_timeout(60_000)
        page.goto("/config/integrations/dashboard/add?domain=sun_almanac")
        press(page, "OK")
        page.get_by_text("My home", exact=True).click()
        press(page, "Submit")
        follow_link_to_blueprints(page)


def test_from_a_window_and_its_shadow_to_the_blueprints(stage, hass, browser):
    stage.at(MUNICH, "2027-02-15T16:00")
    with signed_in_page(browser, hass, viewport=PHONE) as page:
        page.set_default_timeout(60_000)
        dialog = page.locator("dialog-data-entry-flow")
        page.goto("/config/integrations/integration/sun_almanac")
        press(page, "Add window")
        page.get_by_role("textbox", name="Name").fill("Kitchen")
        press(page, "Next")
        expect(dialog).to_contain_text("Choose the way the window faces, or give")
        type_time(page, 3, 30)
        press(page, "Next")
        expect(dialog).to_contain_text("The Sun is down at that time")
        type_time(page, 15, 30)
        press(page, "Next")
        expect(dialog).to_contain_text(
            re.compile(r"Southwest \(22\d\.?\d?°\), where the Sun stood at 15:30")
        )
        press(page, "Submit")
        follow_link_to_blueprints(page)
