/** What the day view and the sky view both draw, each in its own projection. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { type DayData, type Sample, type Span, within } from "../data";
import { type Content, type Context, still } from "../parts";
import { stretch, sunAt, sunshine } from "../today";
import { stars } from "./palette";

export type Point = [x: number, y: number];

/** How the sky is laid out in the plot, in pixels. */
export interface Projection {
  width: number;
  horizon: number;
  /** The part of the path that is drawn. */
  range: Span;
  place(sun: Sample): Point;
}

const GRADIENTS = svg`<defs>
  <linearGradient id="sky" x2="0" y2="1">
    <stop class="sky-middle" /><stop offset="1" class="sky-horizon" />
  </linearGradient>
  <linearGradient id="daylight" x2="0" y2="1">
    <stop stop-color="#fff" stop-opacity=".3" />
    <stop offset="1" stop-color="#fff" stop-opacity=".08" />
  </linearGradient>
  <linearGradient id="haze" x2="0" y2="1">
    <stop class="rock" /><stop offset="1" class="foothills" />
  </linearGradient>
  <radialGradient id="halo">
    <stop class="light" stop-opacity=".95" />
    <stop offset=".3" class="light" stop-opacity=".42" />
    <stop offset=".62" class="light" stop-opacity=".1" />
    <stop offset="1" class="light" stop-opacity="0" />
  </radialGradient>
  <radialGradient id="afterglow">
    <stop stop-color="#ffc078" stop-opacity=".9" />
    <stop offset=".45" stop-color="#ff9868" stop-opacity=".3" />
    <stop offset="1" stop-color="#ff8070" stop-opacity="0" />
  </radialGradient>
</defs>`;

/** An SVG path along samples. Where it leaves by one side, it comes back in by the other. */
export function trace(samples: Sample[], { place, width }: Projection): string {
  const points = samples.map(place);
  const steps = points.map(([x, y], index) => {
    const [lastX, lastY] = points[index - 1] ?? [x, y];
    const turn = Math.round((x - lastX) / width) * width;
    return turn ? `${x - turn},${y}M${lastX + turn},${lastY} ${x},${y}` : `${x},${y}`;
  });
  return `M${steps.join(" ")}`;
}

/** The shape between a crest and the horizon. */
export function silhouette(kind: string, crest: Point[], horizon: number): Content {
  const [first, last] = [crest[0], crest.at(-1)];
  if (!first || !last) return nothing;
  const top = crest.map(([x, y]) => `${x},${Math.min(y, horizon + 1)}`).join(" ");
  return svg`<path class=${kind} d="M${first[0]},${horizon + 1} ${top} ${last[0]},${horizon + 1}z" />`;
}

/** The parts of the Sun's path that lie in these spans of time. */
function route({ path }: DayData, spans: Span[], kind: string, view: Projection): Content {
  const [first, last] = view.range;
  return spans
    .map(([from, to]): Span => [Math.max(from, first), Math.min(to, last)])
    .filter(([from, to]) => from < to)
    .map((span) => svg`<path class="route ${kind}" d=${trace(stretch(path, span), view)} />`);
}

function firings({ data, now }: Context<DayData>, { place }: Projection): Content {
  const today = (data.firings ?? []).filter(({ time }) => time < data.end);
  return [...new Set(today.map(({ time }) => time))].map((time) => {
    const [x, y] = place(sunAt(data.path, time));
    return svg`<path class="firing ${time > now ? "" : "past"}" d="M${x},${y}m0-6 6 6-6 6-6-6z" />`;
  });
}

/**
 * The sky, today's path and the Sun. A view adds what lies `behind` the path and `inFront` of it.
 * Those are drawn again only when the data or the size change.
 */
export function picture(
  context: Context<DayData>,
  view: Projection,
  behind: () => Content,
  inFront: () => Content,
): TemplateResult {
  const { data, now } = context;
  const { horizon, width } = view;
  const [x, y] = view.place(sunAt(data.path, now));
  const shining = within(sunshine(data), now) ? "shining" : "";
  return html`<svg aria-hidden="true">
    ${GRADIENTS}
    <rect width=${width} height=${horizon + 1} fill="url(#sky)" />
    <g class="stars">${still(context, () => stars(width, horizon))}</g>
    <ellipse class="afterglow" cx=${x} cy=${horizon} rx=${Math.min(width * 0.45, 240)}
      ry=${Math.min(horizon, 80)} />
    ${still(context, () => [
      behind(),
      route(data, [view.range], "", view),
      route(data, sunshine(data), "lit", view),
      inFront(),
    ])}
    <circle class="halo ${shining}" cx=${x} cy=${y} r=${shining ? 44 : 20} />
    ${firings(context, view)}
    <circle class="sun ${shining}" cx=${x} cy=${y} r=${shining ? 10 : 6} />
  </svg>`;
}
