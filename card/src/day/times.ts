/** The day's times, as text. */
import { html, nothing, type TemplateResult } from "lit";
import { TWILIGHTS, type Twilight } from "../config";
import type { DayData, SunEvent } from "../data";
import type { Key } from "../localize";
import {
  absent,
  briefTime,
  type Context,
  clockTime,
  figure,
  opener,
  staying,
  swatch,
  unseen,
} from "../parts";

type Day = Context<DayData>;

function timeOr({ data, format }: Day, { time }: SunEvent, reason: string, show = clockTime) {
  return time === null ? absent(reason) : show(format, time, data.date);
}

/** Whether both of two events are absent for the same reason, which then is given once. */
function absentAlike(rising: SunEvent, setting: SunEvent): boolean {
  return rising.absent !== null && rising.absent === setting.absent;
}

function riseAndSet(day: Day): TemplateResult {
  const { format, data } = day;
  const item = (key: "sunrise" | "solar_noon" | "sunset", caption: Key = key): TemplateResult => {
    const event = data.events[key];
    const value = timeOr(day, event, staying(format, event.absent));
    return opener(key, event.entity_id, figure(format.t(caption), value));
  };
  return absentAlike(data.events.sunrise, data.events.sunset)
    ? html`<div class="figures pair">${item("sunrise", "sunrise_and_sunset")}${item("solar_noon")}</div>`
    : html`<div class="figures">
        ${item("sunrise", "sunrise_short")}${item("solar_noon")}${item("sunset", "sunset_short")}
      </div>`;
}

function skyline(day: Day): TemplateResult | typeof nothing {
  const { t } = day.format;
  const { skyline_sunrise: first, skyline_sunset: last } = day.data.events;
  if (!first || !last) return nothing;
  const item = (key: Key, event: SunEvent, caption: Key = key): TemplateResult => {
    let absence = t("above_ridge");
    if (event.absent === "always_below") {
      absence = first.next
        ? t("behind_ridge_until", { date: day.format.dateOf(first.next) })
        : t("behind_ridge");
    }
    return opener(key, event.entity_id, figure(t(caption), timeOr(day, event, absence)));
  };
  return html`<div class="figures pair lesser">
    ${
      absentAlike(first, last)
        ? item("skyline_sunrise", first, "first_and_last_sun")
        : [item("skyline_sunrise", first), item("skyline_sunset", last)]
    }
  </div>`;
}

function dayLength({ data, format }: Day): TemplateResult {
  const item = (key: "day_length" | "day_length_change", value: string): TemplateResult =>
    opener(key, data.entities[key], figure(format.t(key), value));
  return html`<div class="figures pair lesser">
    ${item("day_length", format.duration(data.day_length))}
    ${item("day_length_change", format.change(data.day_length_change))}
  </div>`;
}

function twilightRow(day: Day, name: Twilight): TemplateResult {
  const { data, format } = day;
  const [dawn, dusk] = [`${name}_dawn`, `${name}_dusk`] as const;
  const cell = (key: typeof dawn | typeof dusk, columns = 1): TemplateResult => {
    const event = data.events[key];
    const absence = format.t(event.absent === "always_above" ? "stays_above" : "stays_below", {
      angle: format.degrees(data.angles[name], 0),
    });
    const content = html`${unseen(format.t(key))} ${timeOr(day, event, absence, briefTime)}`;
    return html`<td colspan=${columns}>${opener(key, event.entity_id, content)}</td>`;
  };
  return html`<tr>
    <th scope="row">${swatch(`${name}_twilight`)}${format.t(name)}</th>
    ${absentAlike(data.events[dawn], data.events[dusk]) ? cell(dawn, 2) : [cell(dawn), cell(dusk)]}
  </tr>`;
}

function twilights(day: Day): TemplateResult | typeof nothing {
  const names = TWILIGHTS.filter((name) => day.config.twilights.includes(name));
  if (!names.length) return nothing;
  const headers = (["twilight", "dawn", "dusk"] as const).map(
    (key) => html`<th scope="col" class="caption">${day.format.t(key)}</th>`,
  );
  return html`<div class="twilights"><table>
    <thead><tr>${headers}</tr></thead>
    <tbody>${names.map((name) => twilightRow(day, name))}</tbody>
  </table></div>`;
}

export function times(day: Day): TemplateResult {
  return html`<div class="times">
    <div>${riseAndSet(day)}${skyline(day)}${dayLength(day)}</div>
    ${twilights(day)}
  </div>`;
}
