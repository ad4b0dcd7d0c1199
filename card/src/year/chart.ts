/** The year's picture: the dates from left to right, each from midnight at the top to midnight below. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { PHASES, type Phase, type Span, spansOf, type YearData, type YearDay } from "../data";
import { DAY, HOUR } from "../format";
import type { Context } from "../parts";

/** A span that moves further than this in a day has split or merged, and starts a new shape. */
const MAX_DRIFT = 2 * HOUR;
const GRID_HOURS = [6, 12, 18];
/** The room that twelve abbreviated month names need, in pixels. */
const MONTHS_WIDTH = 360;

function monthStarts(days: YearDay[]): [index: number, date: string][] {
  return days.flatMap(({ date }, index) => (date.endsWith("-01") ? [[index, date]] : []));
}

/** The outline of a stretch of light that carries on over consecutive dates. */
function outline(first: number, spans: Span[]): string {
  const edge = (side: 0 | 1): string[] => [
    `${first} ${spans[0]?.[side]}`,
    ...spans.map((span, index) => `${first + index + 0.5} ${span[side]}`),
    `${first + spans.length} ${spans.at(-1)?.[side]}`,
  ];
  return `M${[...edge(0), ...edge(1).reverse()].join("L")}z`;
}

/** Joins each date's spans to the last date's, since separate columns would show their seams. */
function band(name: string, days: Span[][]): TemplateResult {
  const shapes: { first: number; spans: Span[] }[] = [];
  days.forEach((today, index) => {
    for (const [from, to] of today) {
      const shape = shapes.find(({ first, spans }) => {
        const [lastFrom, lastTo] = spans.at(-1) ?? [0, 0];
        const drift = Math.max(Math.abs(from - lastFrom), Math.abs(to - lastTo));
        return first + spans.length === index && drift < MAX_DRIFT;
      });
      if (shape) shape.spans.push([from, to]);
      else shapes.push({ first: index, spans: [[from, to]] });
    }
  });
  const path = shapes.map(({ first, spans }) => outline(first, spans)).join("");
  return svg`<path class="band ${name}" d=${path} />`;
}

function bands(days: YearDay[]): TemplateResult {
  const lines = [
    ...monthStarts(days)
      .slice(1)
      .map(([index]) => `M${index} 0V${DAY}`),
    ...GRID_HOURS.map((hour) => `M0 ${(hour / 24) * DAY}H${days.length}`),
  ];
  const light = (phase: Phase): Span[][] => days.map(({ phases }) => spansOf(phases, phase, DAY));
  const sunshine = days.map(({ phases, skyline }) => skyline?.spans ?? spansOf(phases, "day", DAY));
  return html`<svg class="bands" viewBox="0 0 ${days.length} ${DAY}" preserveAspectRatio="none"
    aria-hidden="true">
    ${PHASES.slice(1, -1).map((phase) => band(phase, light(phase)))}
    ${days[0]?.skyline ? band("shade", light("day")) : nothing}
    ${band("day", sunshine)}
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
    ([, date], index) =>
      html`<span style="left: ${((index + 0.5) / 12) * 100}%">${format.date(date, { month })}</span>`,
  );
  return html`<div class="axis months" aria-hidden="true">${labels}</div>`;
}
