/**
 * The automation editor draws a form before it has fetched the texts of its selects, which then
 * keep showing keys such as `civil`. This fetches them ahead, by means that are not promised.
 */
import { DOMAIN } from "./config";
import type { Hass } from "./hass";

export function preloadSelectorTexts(): void {
  let loaded: string | undefined;
  const load = async (): Promise<void> => {
    try {
      const hass = document.querySelector<Element & { hass?: Hass }>("home-assistant")?.hass;
      if (!hass?.loadBackendTranslation || hass.language === loaded) return;
      loaded = hass.language;
      await hass.loadBackendTranslation("selector", DOMAIN);
    } catch {
      // The editor still asks for them itself.
    }
  };
  // A page starts in the browser's language, and drops these texts when it turns to the user's.
  window.addEventListener("translations-updated", load);
  load();
}
