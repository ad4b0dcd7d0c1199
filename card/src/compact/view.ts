/** The compact view, for a row or two among tiles. */
import { html, nothing, type TemplateResult } from "lit";
import { type DayData, within } from "../data";
import { progress } from "../numbers";
import { absent, briefTime, type Context, heading, opener, staying, unseen } from "../parts";
import { hourAxis, ribbon } from "../ribbon";
import { nextRiseOrSet, polarSeason, sunshine, timeRange } from "../today";

const ICONS = { sunrise: "mdi:weather-sunset-up", sunset: "mdi:weather-sunset-down" };

function riseAndSet({ data, format, now }: Context<DayData>): TemplateResult[] {
  const { sunrise, sunset } = data.events;
  const season = sunrise.absent && sunset.absent && polarSeason(data, format, now);
  if (season) {
    const [name, until] = season;
    const { entity_id } = sunrise.absent === "always_below" ? sunrise : sunset;
    return [
      opener("season", entity_id, html`<b>${name}</b> <span class="weekday">${until}</span>`),
    ];
  }
  return (["sunrise", "sunset"] as const).map((key) => {
    const { absent: why, entity_id, time } = data.events[key];
    const value =
      time === null
        ? html`${absent("–")}${unseen(staying(format, why))}`
        : briefTime(format, time, data.date);
    const content = html`<ha-icon icon=${ICONS[key]}></ha-icon>${unseen(format.t(key))} ${value}`;
    return opener(key, entity_id, content);
  });
}

export function compactView(context: Context<DayData>): TemplateResult {
  const { data, format, now, plot } = context;
  const next = nextRiseOrSet(data, now);
  const countdown = next
    ? `${format.t(`${next.event}_short`)} ${format.countdown(next.time - now)}`
    : nothing;
  const shining = within(sunshine(data), now) ? "shining" : "";
  return html`<div class="compact"><div>
    ${heading(context, countdown, [data.start, data.end])}
    ${riseAndSet(context)}
    <div class="strip" ${plot.measure()}>
      ${ribbon(data)}
      <i class="disc ${shining}" style="left: ${progress(now, ...timeRange(data)) * 100}%"></i>
    </div>
    ${hourAxis(context)}
  </div></div>`;
}
