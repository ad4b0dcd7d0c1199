/** The visual editor. */
import { html, LitElement, nothing, type TemplateResult } from "lit";
import {
  type Config,
  DOMAIN,
  type FullConfig,
  parseConfig,
  TWILIGHTS,
  takes,
  VIEWS,
} from "./config";
import { fire, type Hass } from "./hass";
import { type Translate, translator } from "./localize";

interface Field {
  name: Exclude<keyof Config, "type">;
  required?: boolean;
  selector: object;
}

function fields(t: Translate, { view }: FullConfig): Field[] {
  const views = VIEWS.map((value) => ({ value, label: t(`view_${value}`) }));
  const twilights = TWILIGHTS.map((value) => ({ value, label: t(`${value}_twilight`) }));
  const all: Field[] = [
    {
      name: "device_id",
      selector: { device: { filter: { integration: DOMAIN, model_id: "place" } } },
    },
    {
      name: "view",
      required: true,
      selector: { select: { mode: "box", box_max_columns: 2, options: views } },
    },
    { name: "title", selector: { text: {} } },
    { name: "automations", selector: { boolean: {} } },
    {
      name: "twilights",
      selector: { select: { mode: "list", multiple: true, options: twilights } },
    },
  ];
  return all.filter(({ name }) => takes(view, name));
}

/** The configuration without the options that are empty or at their default. */
function withoutDefaults(config: Config): Config {
  const { automations, device_id, title, twilights, view, ...rest } = config;
  const chosen = TWILIGHTS.filter((name) => twilights?.includes(name));
  return {
    ...rest,
    ...(device_id && { device_id }),
    ...(view !== "day" && { view }),
    ...(title !== undefined && { title }),
    ...(automations && { automations }),
    ...(chosen.length < TWILIGHTS.length && { twilights: chosen }),
  };
}

export class SunAlmanacCardEditor extends LitElement {
  static override properties = { hass: { attribute: false }, config: { state: true } };

  declare hass?: Hass;
  declare config?: FullConfig;

  setConfig(config: Config): void {
    this.config = parseConfig(config);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.hass || !this.config) return nothing;
    const t = translator(this.hass.locale.language);
    return html`<ha-form
      .hass=${this.hass}
      .data=${this.config}
      .schema=${fields(t, this.config)}
      .computeLabel=${({ name }: Field) => t(`option_${name}`)}
      .computeHelper=${({ name }: Field) =>
        name === "view" || name === "twilights" ? undefined : t(`option_${name}_help`)}
      @value-changed=${this.changed}
    ></ha-form>`;
  }

  private changed(event: CustomEvent<{ value: Config }>): void {
    event.stopPropagation();
    fire(this, "config-changed", { config: withoutDefaults(event.detail.value) });
  }
}
