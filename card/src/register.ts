/** Defines the elements and lists the card in the card picker. */
import { SunAlmanacCard } from "./card";
import { CARD_TAG, DOMAIN, EDITOR_TAG } from "./config";
import { SunAlmanacCardEditor } from "./editor";
import type { Hass } from "./hass";
import { translator } from "./localize";
import { preloadSelectorTexts } from "./selector-texts";

declare global {
  interface Window {
    customCards?: object[];
  }
}

function getEntitySuggestion(hass: Hass, entityId: string): object | null {
  const entity = hass.entities[entityId];
  const device_id = entity?.platform === DOMAIN ? entity.device_id : undefined;
  if (!device_id || hass.devices[device_id]?.model_id !== "place") return null;
  return { config: { type: `custom:${CARD_TAG}`, device_id } };
}

// A page left open through an upgrade is sent the new build too.
if (!customElements.get(CARD_TAG)) {
  customElements.define(CARD_TAG, SunAlmanacCard);
  customElements.define(EDITOR_TAG, SunAlmanacCardEditor);
  window.customCards ??= [];
  window.customCards.push({
    type: CARD_TAG,
    name: "Sun Almanac",
    get description(): string {
      return translator(document.documentElement.lang)("description");
    },
    preview: true,
    getEntitySuggestion,
  });
  preloadSelectorTexts();
}
