/** The day as a strip of colour from left to right, and the hours that go under it. */
import { html, type TemplateResult } from "lit";
import type { DayData, Span } from "./data";
import { HOUR } from "./format";
import { progress } from "./numbers";
import type { Context } from "./parts";
import { hours, timeRange } from "./today";

/** The least room for each hour's label, in pixels. */
const HOUR_WIDTH = 62;

/** Spans of time as pieces of a strip, with `kind` as their CSS class. */
export function pieces(kind: string, spans: Span[], [from, to]: Span): TemplateResult[] {
  const percent = (time: number): number => progress(time, from, to) * 100;
  return spans.map(
    ([start, end]) =>
      html`<i class=${kind} style="left: ${percent(start)}%; right: ${100 - percent(end)}%"></i>`,
  );
}

export function ribbon(data: DayData): TemplateResult {
  const range = timeRange(data);
  const phases = data.phases.map(([from, phase], index) => {
    const to = data.phases[index + 1]?.[0] ?? range[1];
    return pieces(phase === "day" && data.skyline ? "shade" : phase, [[from, to]], range);
  });
  return html`<div class="ribbon">${phases}${pieces("day", data.skyline?.spans ?? [], range)}</div>`;
}

export function hourAxis({ data, format, plot }: Context<DayData>): TemplateResult {
  const [from, to] = timeRange(data);
  const perHour = (plot.width * HOUR) / (to - from);
  const every = [2, 3, 4].find((step) => step * perHour >= HOUR_WIDTH) ?? 6;
  const room = (time: number): number => (Math.min(time - from, to - time) / HOUR) * perHour;
  const labels = hours(data, format)
    .filter(([time, hour]) => hour % every === 0 && room(time) > HOUR_WIDTH / 2)
    .map(
      ([time, hour]) =>
        html`<span style="left: ${progress(time, from, to) * 100}%">${format.hour(hour)}</span>`,
    );
  return html`<div class="axis hours" aria-hidden="true">${labels}</div>`;
}
