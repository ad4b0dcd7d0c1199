/** Pieces that both views are made of. */
import { html, nothing, type TemplateResult } from "lit";
import type { FullConfig } from "./config";
import type { Absence, Phase } from "./data";
import type { Format } from "./format";
import { fire } from "./hass";
import type { Plot } from "./plot";

/** All that a view is rendered from. */
export interface Context<Data> {
  config: FullConfig;
  data: Data;
  format: Format;
  now: number;
  plot: Plot;
}

type Content = TemplateResult | string;

/** The title, and beside it the date and any time zone that the reader would not assume. */
export function heading(
  { config, data, format }: Context<{ name: string }>,
  date: string,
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

/** A time of day, with a note if it is not on the date shown. */
export function clockTime(format: Format, time: number, date: string): TemplateResult {
  const parts = format
    .timeParts(time)
    .map(({ type, value }) => (type === "dayPeriod" ? html`<small>${value}</small>` : value));
  const note = format.otherDay(time, date);
  return html`<time datetime=${new Date(time * 1000).toISOString()}>${parts}</time>${
    note ? html` <span class="note">${note}</span>` : nothing
  }`;
}

/** Why there is no sunrise or no sunset. */
export function staying(format: Format, absent: Absence | null): string {
  return format.t(absent === "always_above" ? "stays_up" : "stays_down");
}

export function swatch(band: Phase): TemplateResult {
  return html`<i class="swatch ${band}"></i>`;
}

/** A label that follows a cursor, and slides aside so as never to leave the plot. */
export function flag(fraction: number, content: Content): TemplateResult {
  return html`<div class="flags" aria-hidden="true">
    <span class="flag" style="--at: ${fraction * 100}cqw">${content}</span>
  </div>`;
}
