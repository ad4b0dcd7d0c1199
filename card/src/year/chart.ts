/** The year's picture: a column for each date, from midnight at the top to midnight below. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { PHASES, type Phase, spansOf, type YearData, type YearDay } from "../data";
import { DAY } from "../format";
import type { Context } from "../parts";

const GRID_HOURS = [6, 12, 18];
/** The room that twelve abbreviated month names need, in pixels. */
const MONTHS_WIDTH = 360;

function monthStarts(days: YearDay[]): [index: number, date: string][] {
  return days.flatMap(({ date }, index) => (date.endsWith("-01") ? [[index, date]] : []));
}

/** One shape for the whole year, since separate ones would show seams between the days. */
function band(days: YearDay[], phase: Phase): TemplateResult {
  const columns = days.flatMap(({ phases }, index) =>
    spansOf(phases, phase, DAY).map(([from, to]) => `M${index} ${from}h1V${to}h-1z`),
  );
  return svg`<path class="band ${phase}" d=${columns.join("")} />`;
}

function bands(days: YearDay[]): TemplateResult {
  const lines = [
    ...monthStarts(days)
      .slice(1)
      .map(([index]) => `M${index} 0V${DAY}`),
    ...GRID_HOURS.map((hour) => `M0 ${(hour / 24) * DAY}H${days.length}`),
  ];
  return html`<svg class="bands" viewBox="0 0 ${days.length} ${DAY}" preserveAspectRatio="none"
    aria-hidden="true">
    ${PHASES.slice(1).map((phase) => band(days, phase))}
    <path class="grid" d=${lines.join("")} />
  </svg>`;
}

export function yearChart(
  { data, format, now, plot }: Context<YearData>,
  today: number,
): TemplateResult {
  const x = (index: number): number => ((index + 0.5) / data.days.length) * plot.width;
  const line = (kind: string, index: number): TemplateResult =>
    svg`<path class=${kind} d="M${x(index)} 0V${plot.height}" />`;
  const clock = (format.wallClock(now) % DAY) / DAY;
  return html`${guard([data], () => bands(data.days))}
    <svg class="marks" aria-hidden="true">
      ${line("today", today)}
      ${plot.cursor === undefined ? nothing : line("cursor", plot.cursor)}
      <circle class="now" cx=${x(today)} cy=${clock * plot.height} r="5" />
    </svg>`;
}

export function hourAxis({ format }: Context<YearData>): TemplateResult {
  return html`<div class="axis clock" aria-hidden="true">
    ${[0, ...GRID_HOURS, 24].map((hour) => html`<span>${format.hour(hour)}</span>`)}
  </div>`;
}

export function monthAxis({ data, format, plot }: Context<YearData>): TemplateResult {
  const month = plot.width < MONTHS_WIDTH ? "narrow" : "short";
  const labels = monthStarts(data.days).map(
    ([index, date]) =>
      html`<span style="left: ${((index + 15) / data.days.length) * 100}%">${format.date(date, { month })}</span>`,
  );
  return html`<div class="axis months" aria-hidden="true">${labels}</div>`;
}
