/** The windows and regions: a frame for each in the sky, and a list of their times. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { type Region, type SkyData, within } from "../data";
import type { EntityState, Hass } from "../hass";
import { progress } from "../numbers";
import { absent, briefTime, type Content, type Context, opener, unseen } from "../parts";
import { pieces } from "../ribbon";
import type { Panorama } from "./geometry";

/** These can be told from each other and from the Sun's path, on every sky and on white. */
const COLOURS = ["#ff8fb1", "#a5e06c", "#c9a2ff", "#ffa45c", "#5fd4f4"];

function colour(index: number): string {
  return `--band: ${COLOURS[index % COLOURS.length]}`;
}

/** Lets the frames fade out at the picture's top, where most are open to the zenith. */
const FADE = svg`<linearGradient id="fade" y2="48" x2="0" gradientUnits="userSpaceOnUse">
    <stop /><stop offset="1" stop-color="#fff" />
  </linearGradient>
  <mask id="open-top"><rect width="100%" height="100%" fill="url(#fade)" /></mask>`;

/**
 * The frames of the regions that count only while the Sun is in sight, or of the others. The first
 * kind is drawn behind the skyline, and the second in front of it.
 */
export function frames(
  regions: Region[],
  view: Panorama,
  { inSightOnly }: { inSightOnly: boolean },
): Content {
  const shapes = regions.map(({ arc: [from, degrees], bottom, top, in_sight }, index) => {
    if (in_sight !== inSightOnly) return nothing;
    // An arc is drawn again a turn to the left, in case it passes the right edge. A whole circle
    // must show no sides, so it is one shape three turns wide, whose sides are out of sight.
    const turns = degrees < 360 ? [[0], [-360]] : [[-360, 0, 360]];
    return turns.map((shifts) => {
      const edge = (heights: number[]): string[] =>
        shifts.flatMap((shift) =>
          heights.map((height, step) => {
            const turn = shift + (degrees * step) / (heights.length - 1);
            return `${view.x(from) + (turn / 360) * view.width},${height < 90 ? view.y(height) : 0}`;
          }),
        );
      return svg`<path class="frame" style=${colour(index)}
        d="M${[...edge(top), ...edge(bottom).reverse()].join(" ")}z" />`;
    });
  });
  return svg`${inSightOnly ? FADE : nothing}<g mask="url(#open-top)">${shapes}</g>`;
}

/** A line in the ground under each frame, since the skyline may hide where a frame ends. */
export function sills(regions: Region[], view: Panorama): Content {
  return regions.map(({ arc: [from, degrees] }, index) => {
    const y = view.horizon + 2.5 + (index % COLOURS.length) * 4;
    return view.twice(
      from,
      (x) => svg`<path class="sill" style=${colour(index)} d="M${x(0)},${y}H${x(degrees)}" />`,
    );
  });
}

function spanOfTime({ data, format }: Context<SkyData>, [from, to]: Region["times"][number]) {
  const first = from === null ? undefined : briefTime(format, from, data.date);
  const last = to === null ? undefined : briefTime(format, to, data.date);
  if (first && last) return html`${first} – ${last}`;
  if (first) return html`${format.t("from")} ${first}`;
  return last ? html`${format.t("until")} ${last}` : format.t("all_day");
}

/** The shading sensor's states that stand out: all is working, or something needs a look. */
const TAG_STYLES: Record<string, string> = {
  shading: "on",
  no_answer: "trouble",
  no_position: "trouble",
  no_reading: "trouble",
};

function shadingTag(hass: Hass, sensor: EntityState): TemplateResult {
  const style = TAG_STYLES[sensor.state] ?? "";
  return html`<span class="tag ${style}">${hass.formatEntityState(sensor)}</span>`;
}

function row(context: Context<SkyData>, region: Region): TemplateResult {
  const { data, format, hass, now } = context;
  const times = region.times.map((span) => html`<span>${spanOfTime(context, span)}</span> `);
  const lit = within(region.spans, now);
  // There is no state if the sensor is disabled, or if this user may not read it.
  const shading = region.shading_entity_id ? hass.states[region.shading_entity_id] : undefined;
  return opener(
    "region",
    shading ? region.shading_entity_id : region.entity_id,
    html`<i class="swatch ${lit ? "lit" : ""}"></i>
      <span class="what">
        <span class="name" dir="auto">${region.name}</span>
        ${shading ? shadingTag(hass, shading) : nothing}
      </span>
      ${lit ? unseen(format.t("sun_now")) : nothing}
      <span class="when">${times.length ? times : absent(format.t("no_sun"))}</span>
      <span class="ribbon">
        ${pieces("", region.spans, [data.start, data.end])}
        <b style="left: ${progress(now, data.start, data.end) * 100}%"></b>
      </span>`,
  );
}

export function regionList(context: Context<SkyData>): Content {
  const { data, format } = context;
  if (!data.regions.length) return nothing;
  const rows = data.regions.map(
    (region, index) => html`<li style=${colour(index)}>${row(context, region)}</li>`,
  );
  return html`<section class="list regions">
    <h3 class="caption">${format.t("regions")}</h3>
    <ul>${rows}</ul>
  </section>`;
}
