/** The card's options. */

export const DOMAIN = "sun_almanac";
export const CARD_TAG = "sun-almanac-card";
export const EDITOR_TAG = "sun-almanac-card-editor";

export const VIEWS = ["day", "year"] as const;
export const TWILIGHTS = ["civil", "nautical", "astronomical"] as const;

export type View = (typeof VIEWS)[number];
export type Twilight = (typeof TWILIGHTS)[number];

export interface Config {
  type: string;
  device_id?: string;
  title?: string;
  twilights?: readonly Twilight[];
  view?: View;
}

export type FullConfig = Config & Required<Pick<Config, "twilights" | "view">>;

/** Fills in the defaults, or throws an error that names the bad option. */
export function parseConfig(config: Config): FullConfig {
  // An option left empty in YAML arrives as null.
  const view = config.view ?? "day";
  const twilights = config.twilights ?? TWILIGHTS;
  if (!VIEWS.includes(view)) throw new Error(`view must be ${VIEWS.join(" or ")}`);
  if (!Array.isArray(twilights) || !twilights.every((name) => TWILIGHTS.includes(name))) {
    throw new Error(`twilights must be a list of any of ${TWILIGHTS.join(", ")}`);
  }
  if (typeof (config.device_id ?? "") !== "string") throw new Error("device_id must be text");
  if (typeof (config.title ?? "") === "object") throw new Error("title must be text");
  return { ...config, view, twilights };
}
