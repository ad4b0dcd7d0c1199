/** The card: chooses what to show, and tells the dashboard how much room that needs. */
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import cardStyles from "./card.css";
import { type Config, DOMAIN, EDITOR_TAG, type FullConfig, parseConfig } from "./config";
import dayStyles from "./day/day.css";
import { dayView } from "./day/view";
import { Feed } from "./feed";
import { Format } from "./format";
import type { Hass } from "./hass";
import { Plot } from "./plot";
import { yearView } from "./year/view";
import yearStyles from "./year/year.css";

const SETTINGS_PAGES: Record<string, string> = {
  no_place: `/config/integrations/dashboard/add?domain=${DOMAIN}`,
  not_loaded: `/config/integrations/integration/${DOMAIN}`,
};

/** `hass` is replaced whenever any entity changes, which is no reason to redraw. */
function hasChanged(hass?: Hass, old?: Hass): boolean {
  const relevant = ["config", "connection", "locale", "themes", "user"] as const;
  return relevant.some((key) => hass?.[key] !== old?.[key]);
}

export class SunAlmanacCard extends LitElement {
  static override properties = { hass: { attribute: false, hasChanged }, config: { state: true } };
  static override styles = [cardStyles, dayStyles, yearStyles].map(unsafeCSS);

  declare hass?: Hass;
  declare config?: FullConfig;

  private readonly feed = new Feed(this);
  private readonly plot = new Plot(this);
  private cachedFormat?: { key: string; format: Format };

  static getConfigElement(): HTMLElement {
    return document.createElement(EDITOR_TAG);
  }

  static getStubConfig(): object {
    return {};
  }

  setConfig(config: Config): void {
    this.config = parseConfig(config);
    this.plot.cursor = undefined;
  }

  /** The height in a masonry view, in units of 50 px. */
  getCardSize(): number {
    return this.config?.view === "year"
      ? 8
      : 9 + Math.ceil((this.config?.twilights.length ?? 3) / 2);
  }

  /** The size in a sections view. Given a number of rows, the chart takes up the slack. */
  getGridOptions(): object {
    return { columns: 12, min_columns: 9, rows: "auto", min_rows: this.getCardSize() - 2 };
  }

  protected override render(): TemplateResult | typeof nothing {
    const { hass, config, plot } = this;
    if (!hass || !config) return nothing;
    const { data, now } = this.feed;
    const format = this.format(hass, data?.time_zone ?? hass.config.time_zone);
    const context = { config, format, now, plot };

    let content: TemplateResult | typeof nothing;
    if (!data) content = this.notice(hass, format);
    else if ("days" in data) content = yearView({ ...context, data });
    else content = dayView({ ...context, data });
    return html`<ha-card lang=${format.language} ?data-dark=${hass.themes.darkMode}>${content}</ha-card>`;
  }

  private notice(hass: Hass, { t }: Format): TemplateResult {
    const { problem } = this.feed;
    if (!problem) {
      return html`<div class="loading ${this.config?.view}-view" aria-busy="true"></div>`;
    }
    const page = hass.user?.is_admin && SETTINGS_PAGES[problem];
    return html`<div class="notice" role="status">
      <ha-icon icon="mdi:weather-sunset"></ha-icon>
      <h2>${this.config?.title || "Sun Almanac"}</h2>
      <p>${t(problem)}</p>
      ${page ? html`<a href=${page}>${t("open_settings")}</a>` : nothing}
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
