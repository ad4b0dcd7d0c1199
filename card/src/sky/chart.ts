/** The sky view's picture: what stands round the house, and the Sun's paths over it. */
import { html, svg, type TemplateResult } from "lit";
import type { Outline, SkyData } from "../data";
import { wrap } from "../numbers";
import type { Content, Context } from "../parts";
import { type Point, picture, silhouette, trace } from "../scene/drawing";
import type { Panorama } from "./geometry";
import { labels } from "./labels";
import { frames, sills } from "./regions";

const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"] as const;

/** The nearest point of the compass. */
export function compassPoint(azimuth: number): (typeof COMPASS)[number] {
  return COMPASS[Math.round(azimuth / 45) % 8] ?? "n";
}

function ridge(terrain: Outline, { horizon, width, x, y }: Panorama): Content {
  const crest = terrain
    .map(([azimuth, height]): Point => [x(azimuth), y(height)])
    .sort(([a], [b]) => a - b);
  // The last and the first point are repeated a turn away, so that the ridge reaches both edges.
  const turned = (points: Point[], by: number) => points.map(([at, top]): Point => [at + by, top]);
  const closed = [
    ...turned(crest.slice(-1), -width),
    ...crest,
    ...turned(crest.slice(0, 1), width),
  ];
  return silhouette("ridge", closed, horizon);
}

function obstacle(outline: Outline, { horizon, twice, y }: Panorama): Content {
  const left = outline[0]?.[0] ?? 0;
  return twice(left, (x) => {
    const crest = outline.map(([azimuth, height]): Point => [x(wrap(azimuth - left)), y(height)]);
    return silhouette("obstacle", crest, horizon);
  });
}

function landscape({ data, plot }: Context<SkyData>, view: Panorama): Content {
  const { horizon, levels, width, y } = view;
  return [
    levels.map((elevation) => svg`<path class="level" d="M0,${y(elevation)}H${width}" />`),
    frames(data.regions, view, { inSightOnly: true }),
    ridge(data.terrain, view),
    data.obstacles.map((outline) => obstacle(outline, view)),
    Object.values(data.solstices).map(
      (path) => svg`<path class="solstice" d=${trace(path, view)} />`,
    ),
    svg`<rect class="ground" y=${horizon} width=${width} height=${plot.height - horizon} />`,
    frames(data.regions, view, { inSightOnly: false }),
    sills(data.regions, view),
  ];
}

export function skyChart(context: Context<SkyData>, view: Panorama): TemplateResult {
  return picture(
    context,
    view,
    () => landscape(context, view),
    () => labels(context, view),
  );
}

export function compassAxis({ format }: Context<SkyData>, { width, x }: Panorama): TemplateResult {
  const names = format.t("compass").split(" ");
  const points = names.flatMap((name, index) => {
    const at = (x(index * 45) / width) * 100;
    const kind = index % 2 === 0 ? "cardinal" : "";
    if (at > 0) return html`<span class=${kind} style="left: ${at}%">${name}</span>`;
    // The direction behind the viewer is at both edges.
    return ["left", "right"].map((edge) => html`<span class="${kind} ${edge}">${name}</span>`);
  });
  return html`<div class="axis compass" aria-hidden="true">${points}</div>`;
}
