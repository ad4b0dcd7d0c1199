/** The coloured top of the day view and the sky view: a headline over a picture with a cursor. */
import { html, nothing, type TemplateResult } from "lit";
import type { DayData, Firing, Sample } from "../data";
import { stateWords } from "../firing-state";
import { type Format, HOUR, MINUTE, SHORT_DATE } from "../format";
import { clamp } from "../numbers";
import { type Content, type Context, flag, heading, opener } from "../parts";
import type { Slider } from "../plot";
import { phaseAt, polarSeason, sunAt } from "../today";
import type { Projection } from "./drawing";
import { skyStyle } from "./palette";

/** The cursor names a firing this near. It is over half an arrow key's step, so none is skipped. */
const NEAR_FIRING = 10 * MINUTE;

export interface Scene {
  headline: Content;
  /** What a screen reader calls the picture. */
  label: string;
  view: Projection;
  picture(): Content;
  /** What the cursor tells of the Sun besides its elevation, on screen and to a screen reader. */
  describe?(sun: Sample): [shown: string, spoken: string];
  at?: Slider["at"];
}

/** A bold name with a detail after it, sized so that `letters` letters fit on one line. */
export function headline(
  key: string,
  entityId: string | null,
  [name, detail]: [string, string],
  letters: number,
): TemplateResult {
  return html`<div class="headline" style="--letters: ${letters}">
    ${opener(key, entityId, html`<b>${name}</b> <span>${detail}</span>`)}
  </div>`;
}

/** Such as "19:30 Porch (on)". */
function describeFiring(firing: Firing, format: Format): string {
  const words = stateWords(firing);
  const text = `${format.time(firing.time)} ${firing.name}`;
  return words ? `${text} (${format.t(words.word)})` : text;
}

export function scene(context: Context<DayData>, parts: Scene): TemplateResult {
  const { data, format, now, plot } = context;
  const { view } = parts;
  const height = ([, elevation]: Sample): string =>
    format.t("elevation", { angle: format.degrees(elevation) });

  const [min, max] = view.range;
  const value = clamp(plot.cursor ?? Math.floor(now / MINUTE) * MINUTE, min, max);
  const pointed = sunAt(data.path, value);
  const [shown, spoken] = parts.describe?.(pointed) ?? [];
  const firings = (data.firings ?? [])
    .filter(({ time }) => Math.abs(time - value) <= NEAR_FIRING)
    .map((firing) => describeFiring(firing, format));
  const text = [format.time(value), height(pointed), spoken, format.t(phaseAt(data, value))];
  const slider: Slider = {
    label: parts.label,
    min,
    max,
    value,
    text: [...text, ...firings].filter(Boolean).join(", "),
    steps: [MINUTE, 15 * MINUTE, HOUR],
    at: parts.at,
  };

  const cursor = (): TemplateResult => {
    const [x, y] = view.place(pointed);
    const reading = html`<b>${format.time(value)}</b> · ${format.degrees(pointed[1])}${shown && ` · ${shown}`}`;
    return html`<svg aria-hidden="true">
        <line class="cursor" x1=${x} x2=${x} y2=${plot.height} />
        <circle class="cursor-dot" cx=${x} cy=${y} r="4.5" />
      </svg>
      ${flag(x / plot.width, firings.length ? firings.join(" · ") : reading)}`;
  };

  const sun = sunAt(data.path, now);
  const date = format.date(data.date, { weekday: "short", ...SHORT_DATE });
  const state = polarSeason(data, format, now)?.join(" ") ?? format.t(phaseAt(data, now));
  return html`<div class="scene" style=${skyStyle(sun[1])}>
    <header>
      ${heading(context, date, [data.start, data.end])}
      ${parts.headline}
      ${opener("phase", data.entities.phase, html`${state} · <span>${height(sun)}</span>`)}
    </header>
    ${plot.render(slider, () => html`${parts.picture()}${plot.cursor === undefined ? nothing : cursor()}`)}
  </div>`;
}
