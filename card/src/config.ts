/** The card's options. */
import { translator } from "./localize";

export const DOMAIN = "sun_almanac";
export const CARD_TAG = "sun-almanac-card";
export const EDITOR_TAG = "sun-almanac-card-editor";

export const VIEWS = ["day", "sky", "year", "compact"] as const;
export const TWILIGHTS = ["civil", "nautical", "astronomical"] as const;

export type View = (typeof VIEWS)[number];
export type Twilight = (typeof TWILIGHTS)[number];

export interface Config {
  type: string;
  automations?: boolean;
  device_id?: string;
  title?: string;
  twilights?: readonly Twilight[];
  view?: View;
}

export type FullConfig = Config & Required<Pick<Config, "automations" | "twilights" | "view">>;

/** Whether a view has a use for an option that not all have. */
export function takes(view: View, option: string): boolean {
  if (option === "automations") return view === "day" || view === "sky";
  return option !== "twilights" || view === "day";
}

/** Fills in the defaults, or throws an error that names the bad option. */
export function parseConfig(config: Config): FullConfig {
  // A card is configured before it is given `hass`, so only the page tells the language.
  const t = translator(document.documentElement.lang);
  const refuse = (kind: "choice" | "list" | "switch" | "text", option: string, values = "") => {
    throw new Error(t(`must_be_${kind}`, { option, values }));
  };
  // An option left empty in YAML arrives as null.
  const automations = config.automations ?? false;
  const view = config.view ?? "day";
  const twilights = config.twilights ?? TWILIGHTS;
  if (!VIEWS.includes(view)) refuse("choice", "view", VIEWS.join(", "));
  if (!Array.isArray(twilights) || !twilights.every((name) => TWILIGHTS.includes(name))) {
    refuse("list", "twilights", TWILIGHTS.join(", "));
  }
  if (typeof automations !== "boolean") refuse("switch", "automations");
  if (typeof (config.device_id ?? "") !== "string") refuse("text", "device_id");
  if (typeof (config.title ?? "") === "object") refuse("text", "title");
  return { ...config, automations, view, twilights };
}
