/** The day view. */
import { html, nothing, type TemplateResult } from "lit";
import type { DayData, Phase } from "../data";
import { HOUR, MINUTE } from "../format";
import { type Context, heading, opener } from "../parts";
import { clamp, type Slider } from "../plot";
import { dayChart, timeAxis } from "./chart";
import { elevationAt, timeRange } from "./geometry";
import { skyStyle } from "./sky";
import { times } from "./times";

function phaseAt({ phases }: DayData, time: number): Phase {
  return phases.filter(([from]) => from <= time).at(-1)?.[1] ?? phases[0]?.[1] ?? "night";
}

function nextEvent({ data, format, now }: Context<DayData>): TemplateResult | typeof nothing {
  const next = data.upcoming.find(({ time }) => time > now);
  if (!next) return nothing;
  const content = html`<b>${format.t(next.event)}</b> <span>${format.countdown(next.time - now)}</span>`;
  return opener("next_event", data.entities.next_event, content);
}

function slider({ data, format, now, plot }: Context<DayData>): Slider {
  const [min, max] = timeRange(data);
  const value = clamp(plot.cursor ?? Math.floor(now / MINUTE) * MINUTE, min, max);
  const elevation = format.t("elevation", { angle: format.degrees(elevationAt(data.path, value)) });
  const text = `${format.time(value)}, ${elevation}, ${format.t(phaseAt(data, value))}`;
  const label = format.t("day_chart");
  return { label, min, max, value, text, steps: [MINUTE, 15 * MINUTE, HOUR] };
}

export function dayView(context: Context<DayData>): TemplateResult {
  const { data, format, now, plot } = context;
  const elevation = elevationAt(data.path, now);
  const date = format.date(data.date, { weekday: "short", day: "numeric", month: "short" });
  const state = `${format.t(phaseAt(data, now))} · ${format.t("elevation", {
    angle: format.degrees(elevation),
  })}`;
  return html`<div class="scene" style=${skyStyle(elevation)}>
      <header>
        ${heading(context, date, [data.start, data.end])}
        ${nextEvent(context)}
        ${opener("phase", data.entities.phase, state)}
      </header>
      ${plot.render(slider(context), () => dayChart(context))}
    </div>
    ${timeAxis(context)}
    ${times(context)}`;
}
