/** The day view. */
import { html, nothing, type TemplateResult } from "lit";
import { agenda } from "../agenda";
import type { DayData } from "../data";
import { HOUR, MINUTE } from "../format";
import { type Content, type Context, still } from "../parts";
import { hourAxis, ribbon } from "../ribbon";
import { headline, scene } from "../scene/scene";
import { nextRiseOrSet } from "../today";
import { dayChart } from "./chart";
import { byTime } from "./geometry";
import { times } from "./times";

function countdown({ data, format, now }: Context<DayData>): Content {
  const next = nextRiseOrSet(data, now);
  if (!next) return nothing;
  // The headline is sized for its longest text, so that it keeps its height as it counts down.
  const longest = `${format.t("sunset")} ${format.countdown(10 * HOUR + 10 * MINUTE)}`;
  return headline(
    "next_event",
    data.events[next.event].entity_id,
    [format.t(next.event), format.countdown(next.time - now)],
    longest.length,
  );
}

export function dayView(context: Context<DayData>): TemplateResult {
  const { data, format, plot } = context;
  const view = byTime(data, plot.width, plot.height);
  return html`${scene(context, {
    headline: countdown(context),
    label: format.t("day_chart"),
    view,
    picture: () => dayChart(context, view),
  })}
    ${still(context, () => [ribbon(data), hourAxis(context), times(context)])}
    ${agenda(context)}`;
}
