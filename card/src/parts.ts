/** Pieces that the views are made of. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { FullConfig } from "./config";
import type { Absence, Phase } from "./data";
import type { Format } from "./format";
import { fire, type Hass } from "./hass";
import type { Plot } from "./plot";

/** All that a view is rendered from. */
export interface Context<Data> {
  config: FullConfig;
  data: Data;
  format: Format;
  hass: Hass;
  now: number;
  plot: Plot;
}

export type Content = TemplateResult | string | typeof nothing | Content[];

/** Draws something again only when its data or size change, and not for the clock or cursor. */
export function still(
  { config, data, format, plot }: Context<unknown>,
  draw: () => Content,
): unknown {
  return guard([config, data, format, plot.width, plot.height], draw);
}

/** The title, and beside it the date and any time zone that the reader would not assume. */
export function heading(
  { config, data, format }: Context<{ name: string }>,
  date: Content,
  times: number[],
): TemplateResult {
  const title = String(config.title ?? data.name);
  const zone = format.isForeign(times) && format.timeZone.replaceAll("_", " ");
  return html`<div class="heading">
    ${title ? html`<h2>${title}</h2>` : nothing}
    <p><span class="date">${date}</span>${zone ? html` · <span class="zone">${zone}</span>` : nothing}</p>
  </div>`;
}

/** Content that opens its entity's details, unless that entity is disabled. */
export function opener(key: string, entityId: string | null, content: Content): TemplateResult {
  if (!entityId) return html`<span class="item" data-key=${key}>${content}</span>`;
  const open = ({ target }: Event): void => {
    if (target) fire(target, "hass-more-info", { entityId });
  };
  return html`<button class="item" data-key=${key} @click=${open}>${content}</button>`;
}

/** A value under its caption. */
export function figure(caption: string, value: Content): TemplateResult {
  return html`<span class="caption">${caption}</span> <span class="value">${value}</span>`;
}

/** Words for a screen reader alone. */
export function unseen(text: string): TemplateResult {
  return html`<span class="unseen">${text}</span>`;
}

/** A time of day. */
export function timeOfDay(format: Format, time: number): TemplateResult {
  const parts = format
    .timeParts(time)
    .map(({ type, value }) => (type === "dayPeriod" ? html`<small>${value}</small>` : value));
  return html`<time datetime=${new Date(time * 1000).toISOString()}>${parts}</time>`;
}

/** A time of day, over a note if it is not on the date shown. */
export function clockTime(format: Format, time: number, date: string): TemplateResult {
  const note = format.otherDay(time, date);
  return html`${timeOfDay(format, time)}${note ? html` <span class="note">${note}</span>` : nothing}`;
}

/** A time of day for one line, after its weekday if it is not on the date shown. */
export function briefTime(format: Format, time: number, date: string): TemplateResult {
  const day = format.otherWeekday(time, date);
  return html`${day ? html`<span class="weekday">${day}</span> ` : nothing}${timeOfDay(format, time)}`;
}

/** What stands in place of a time. */
export function absent(reason: string): TemplateResult {
  return html`<span class="absent">${reason}</span>`;
}

/** Why there is no sunrise or no sunset. */
export function staying(format: Format, absence: Absence | null): string {
  return format.t(absence === "always_above" ? "stays_up" : "stays_down");
}

export function swatch(band: Phase | "shade"): TemplateResult {
  return html`<i class="swatch ${band}"></i>`;
}

/** A label that follows a cursor, and slides aside so as never to leave the plot. */
export function flag(fraction: number, content: Content): TemplateResult {
  return html`<div class="flags" aria-hidden="true">
    <span class="flag" style="--at: ${fraction * 100}cqw">${content}</span>
  </div>`;
}
