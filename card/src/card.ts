/** The card: chooses what to show, and tells the dashboard how much room that needs. */
import {
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import agendaStyles from "./agenda.css";
import cardStyles from "./card.css";
import compactStyles from "./compact/compact.css";
import { compactView } from "./compact/view";
import { type Config, DOMAIN, EDITOR_TAG, type FullConfig, parseConfig, type View } from "./config";
import dayStyles from "./day/day.css";
import { dayView } from "./day/view";
import { Feed } from "./feed";
import { Format } from "./format";
import type { Hass } from "./hass";
import type { Content, Context } from "./parts";
import { Plot } from "./plot";
import sceneStyles from "./scene/scene.css";
import skyStyles from "./sky/sky.css";
import { skyView } from "./sky/view";
import { yearView } from "./year/view";
import yearStyles from "./year/year.css";

const RENDERERS: Record<View, (context: Context<never>) => Content> = {
  day: dayView,
  sky: skyView,
  year: yearView,
  compact: compactView,
};
const STYLES = [
  cardStyles,
  sceneStyles,
  agendaStyles,
  dayStyles,
  skyStyles,
  yearStyles,
  compactStyles,
];

const SETTINGS_PAGES: Record<string, string> = {
  no_place: `/config/integrations/dashboard/add?domain=${DOMAIN}`,
  not_loaded: `/config/integrations/integration/${DOMAIN}`,
};

/** The parts of `hass`, besides the states, that the card is drawn from. */
const DRAWN_FROM = [
  "config",
  "connection",
  "formatEntityState",
  "locale",
  "themes",
  "user",
] as const;

function reloadPage(): void {
  location.reload();
}

export class SunAlmanacCard extends LitElement {
  static override properties = { config: { state: true } };
  static override styles = STYLES.map(unsafeCSS);

  declare config?: FullConfig;

  private readonly feed = new Feed(this);
  private readonly plot = new Plot(this);
  private cachedFormat?: { key: string; format: Format };
  private latestHass?: Hass;

  get hass(): Hass | undefined {
    return this.latestHass;
  }

  /** The frontend sets a new `hass` whenever any entity changes. Few of those need a redraw. */
  set hass(hass: Hass | undefined) {
    const old = this.latestHass;
    this.latestHass = hass;
    if (
      DRAWN_FROM.some((key) => hass?.[key] !== old?.[key]) ||
      this.shadingSensors().some((id) => hass?.states[id] !== old?.states[id])
    ) {
      this.requestUpdate();
    }
  }

  static getConfigElement(): HTMLElement {
    return document.createElement(EDITOR_TAG);
  }

  static getStubConfig(): object {
    return { automations: true };
  }

  setConfig(config: Config): void {
    this.config = parseConfig(config);
    this.plot.cursor = undefined;
  }

  /** The height in a masonry view, in units of 50 px. */
  getCardSize(): number {
    if (!this.config) return 1;
    const { automations, twilights, view } = this.config;
    const listed = automations ? 3 : 0;
    const day = 9 + Math.ceil(twilights.length / 2) + listed;
    return { day, sky: 8 + listed, year: 8, compact: 1 }[view];
  }

  /** The size in a sections view. Given a number of rows, the chart takes up the slack. */
  getGridOptions(): object {
    if (this.config?.view === "compact") {
      return { columns: 12, min_columns: 6, rows: 1, min_rows: 1, max_rows: 2 };
    }
    return { columns: 12, min_columns: 9, rows: "auto", min_rows: this.getCardSize() - 2 };
  }

  /**
   * Data of another shape should have been refused by their `data_format`. If some cannot be drawn
   * all the same, the card asks for a reload and does not stay blank.
   */
  protected override update(changes: PropertyValues): void {
    try {
      super.update(changes);
    } catch (error) {
      console.error("The Sun Almanac card could not draw its data.", error);
      this.feed.rejectData();
      super.update(changes);
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    const { hass, config, plot } = this;
    if (!hass || !config) return nothing;
    const { data, now } = this.feed;
    const format = this.format(hass, data?.time_zone ?? hass.config.time_zone);
    // The feed drops its data when the view changes, so these are the data that the view takes.
    const content = data
      ? RENDERERS[config.view]({ config, data: data as never, format, hass, now, plot })
      : this.notice(hass, format);
    return html`<ha-card class="${config.view}-view" lang=${format.language}
      ?data-dark=${hass.themes.darkMode}>${content}</ha-card>`;
  }

  /** The entities whose states the card shows. */
  private shadingSensors(): string[] {
    const { data } = this.feed;
    if (!data || !("regions" in data)) return [];
    return data.regions.flatMap((region) => region.shading_entity_id ?? []);
  }

  private notice(hass: Hass, { t }: Format): TemplateResult {
    const { problem } = this.feed;
    if (!problem) return html`<div class="loading" aria-busy="true"></div>`;
    const page = hass.user?.is_admin && SETTINGS_PAGES[problem];
    return html`<div class="notice" role="status">
      <ha-icon icon="mdi:weather-sunset"></ha-icon>
      <h2>${this.config?.title || "Sun Almanac"}</h2>
      <p>${t(problem)}</p>
      ${page ? html`<a href=${page}>${t("open_settings")}</a>` : nothing}
      ${problem === "other_version" ? html`<button @click=${reloadPage}>${t("reload")}</button>` : nothing}
    </div>`;
  }

  private format({ locale, config }: Hass, timeZone: string): Format {
    const key = JSON.stringify([locale, timeZone, config.time_zone]);
    if (this.cachedFormat?.key !== key) {
      this.cachedFormat = { key, format: new Format(locale, timeZone, config.time_zone) };
    }
    return this.cachedFormat.format;
  }
}
