/** The year view. */
import { html, nothing, type TemplateResult } from "lit";
import { PHASES, type YearData, type YearDay } from "../data";
import type { Format } from "../format";
import { type Context, clockTime, figure, flag, heading, opener, staying, swatch } from "../parts";
import { clamp, type Slider } from "../plot";
import { hourAxis, monthAxis, yearChart } from "./chart";

const LEGEND = {
  day: "day",
  civil_twilight: "civil",
  nautical_twilight: "nautical",
  astronomical_twilight: "astronomical",
  night: "night",
} as const;

/** A day that lacks a sunrise or a sunset but has some length has the Sun up instead. */
function absence(format: Format, day: YearDay): string {
  return staying(format, day.day_length > 0 ? "always_above" : "always_below");
}

function spoken(format: Format, day: YearDay): string {
  const event = (key: "sunrise" | "sunset"): string => {
    const time = day[key];
    if (time === null) return absence(format, day);
    return `${format.t(key)} ${format.time(time)} ${format.otherDay(time, day.date) ?? ""}`.trim();
  };
  return [
    format.date(day.date, { day: "numeric", month: "long" }),
    ...new Set([event("sunrise"), event("sunset")]),
    `${format.t("day_length")} ${format.duration(day.day_length)}`,
  ].join(", ");
}

function figures(format: Format, day: YearDay): TemplateResult {
  const absent = html`<span class="absent">${absence(format, day)}</span>`;
  const event = (key: "sunrise" | "sunset"): TemplateResult => {
    const time = day[key];
    const value = time === null ? absent : clockTime(format, time, day.date);
    return opener(key, null, figure(format.t(`${key}_short`), value));
  };
  const length = opener(
    "day_length",
    null,
    figure(format.t("day_length"), format.duration(day.day_length)),
  );
  if (day.sunrise !== null || day.sunset !== null) {
    return html`<div class="figures lesser">${event("sunrise")}${length}${event("sunset")}</div>`;
  }
  const neither = opener("sunrise", null, figure(format.t("sunrise_and_sunset"), absent));
  return html`<div class="figures pair lesser">${neither}${length}</div>`;
}

export function yearView(context: Context<YearData>): TemplateResult | typeof nothing {
  const { data, format, plot } = context;
  const { days } = data;
  const today = days.findIndex(({ date }) => date === data.date);
  const index = clamp(plot.cursor ?? today, 0, days.length - 1);
  const day = days[index];
  if (!day) return nothing;

  const slider: Slider = {
    label: format.t("year_chart"),
    min: 0,
    max: days.length - 1,
    value: index,
    text: spoken(format, day),
    steps: [1, 1, 30],
  };
  const year = format.date(data.date, { year: "numeric" });
  const seasons = ["01-15", "07-15"].map(
    (date) => Date.parse(`${data.date.slice(0, 5)}${date}`) / 1000,
  );
  const label =
    index === today ? format.t("today") : format.date(day.date, { day: "numeric", month: "short" });
  const legend = [...PHASES]
    .reverse()
    .map((phase) => html`<li>${swatch(phase)}${format.t(LEGEND[phase])}</li>`);
  return html`<div class="year">
    ${heading(context, year, seasons)}
    <div class="calendar">
      ${flag((index + 0.5) / days.length, label)}
      ${hourAxis(context)}
      ${plot.render(slider, () => yearChart(context, today))}
      ${monthAxis(context)}
    </div>
    <ul class="legend" aria-hidden="true">${legend}</ul>
    ${figures(format, day)}
  </div>`;
}
