/** The year view. */
import { html, nothing, type TemplateResult } from "lit";
import type { YearData, YearDay } from "../data";
import { type Format, SHORT_DATE } from "../format";
import { clamp } from "../numbers";
import {
  absent,
  type Content,
  type Context,
  clockTime,
  figure,
  flag,
  heading,
  opener,
  staying,
  swatch,
} from "../parts";
import type { Slider } from "../plot";
import { hourAxis, monthAxis, yearChart } from "./chart";

const LEGEND = [
  ["day", "day"],
  ["shade", "shade"],
  ["civil_twilight", "civil"],
  ["nautical_twilight", "nautical"],
  ["astronomical_twilight", "astronomical"],
  ["night", "night"],
] as const;

/** A row of figures: when a kind of light comes and goes, and how long it lasts. */
interface Row {
  events: [key: "sunrise" | "sunset" | "skyline_sunrise" | "skyline_sunset", time: number | null][];
  both: "sunrise_and_sunset" | "first_and_last_sun";
  absence: string;
  length: [key: "day_length" | "direct_sun", seconds: number];
}

function rows(format: Format, { sunrise, sunset, day_length, skyline }: YearDay): Row[] {
  const daylight: Row = {
    events: [
      ["sunrise", sunrise],
      ["sunset", sunset],
    ],
    both: "sunrise_and_sunset",
    // A day with any daylight lacks a sunrise or a sunset only because the Sun stays up.
    absence: staying(format, day_length ? "always_above" : "always_below"),
    length: ["day_length", day_length],
  };
  if (!skyline) return [daylight];
  const seconds = skyline.spans.reduce((sum, [from, to]) => sum + to - from, 0);
  const sunshine: Row = {
    events: [
      ["skyline_sunrise", skyline.first],
      ["skyline_sunset", skyline.last],
    ],
    both: "first_and_last_sun",
    absence: format.t(seconds ? "in_sight" : "shade"),
    length: ["direct_sun", seconds],
  };
  return [daylight, sunshine];
}

/** What a screen reader says of a date. */
function spoken(format: Format, day: YearDay): string {
  const phrases = rows(format, day).flatMap(({ events, absence, length: [key, seconds] }) => [
    ...events.map(([event, time]) =>
      time === null
        ? absence
        : `${format.t(event)} ${format.time(time)} ${format.otherDay(time, day.date) ?? ""}`.trim(),
    ),
    `${format.t(key)} ${format.duration(seconds)}`,
  ]);
  return [format.date(day.date, { day: "numeric", month: "long" }), ...new Set(phrases)].join(", ");
}

function figures(format: Format, date: string, row: Row): TemplateResult {
  const { t } = format;
  const [key, seconds] = row.length;
  const length = opener(key, null, figure(t(key), format.duration(seconds)));
  const neither = row.events.every(([, time]) => time === null);
  const [first, last] = row.events.map(([event, time]) => {
    const caption = event === "sunrise" || event === "sunset" ? (`${event}_short` as const) : event;
    const value = time === null ? absent(row.absence) : clockTime(format, time, date);
    return opener(event, null, figure(t(neither ? row.both : caption), value));
  });
  return neither
    ? html`<div class="figures pair lesser">${first}${length}</div>`
    : html`<div class="figures lesser">${first}${length}${last}</div>`;
}

export function yearView(context: Context<YearData>): Content {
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
  // The time zone is named if its clock differs from the user's in winter or in summer.
  const seasons = ["01-15", "07-15"].map(
    (date) => Date.parse(`${data.date.slice(0, 5)}${date}`) / 1000,
  );
  const label = index === today ? format.t("today") : format.date(day.date, SHORT_DATE);
  const legend = LEGEND.filter(([band]) => band !== "shade" || day.skyline).map(
    ([band, key]) =>
      html`<li>${swatch(band)}${format.t(key === "day" && day.skyline ? "direct_sun" : key)}</li>`,
  );
  return html`<div class="year">
    ${heading(context, year, seasons)}
    <div class="calendar">
      ${flag((index + 0.5) / days.length, label)}
      ${hourAxis(context)}
      ${plot.render(slider, () => yearChart(context, today))}
      ${monthAxis(context)}
    </div>
    <ul class="legend" aria-hidden="true">${legend}</ul>
    ${rows(format, day).map((row) => figures(format, day.date, row))}
  </div>`;
}
