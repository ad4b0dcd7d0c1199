/** The day's picture: the Sun's path through the sky and the twilight bands below it. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { TWILIGHTS } from "../config";
import { type DayData, PHASES, type Span, spansOf } from "../data";
import { HOUR, MINUTE } from "../format";
import { type Context, flag } from "../parts";
import { elevationAt, progress, type Scales, scales, timeRange, trace } from "./geometry";
import { stars } from "./sky";

/** The least room for each hour's label, in pixels. */
const HOUR_WIDTH = 62;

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

/** When the Sun can be seen: above the skyline if there is one, else above the horizon. */
function sunshine(data: DayData): Span[] {
  return data.skyline?.spans ?? spansOf(data.phases, "day", timeRange(data)[1]);
}

function sky(data: DayData, scale: Scales, width: number): TemplateResult {
  const horizon = scale.y(data.angles.sunrise);
  const domes = spansOf(data.phases, "day", timeRange(data)[1]).map(
    (span) => svg`<polygon class="daylight" points="${scale.x(span[0])},${horizon}
      ${trace(data.path, scale, span)} ${scale.x(span[1])},${horizon}" />`,
  );
  return svg`<rect width=${width} height=${horizon + 1} fill="url(#sky)" />
    <g class="stars">${stars(width, horizon)}</g>${domes}`;
}

function ridge(
  { path, skyline, angles }: DayData,
  { x, y }: Scales,
  width: number,
): TemplateResult {
  const horizon = y(angles.sunrise);
  const crest = path.map(
    ([time], index) => `${x(time)},${Math.min(horizon, y(skyline?.ridge[index] ?? 0))}`,
  );
  return svg`<polygon class="ridge" points="0,${horizon + 1} ${crest.join(" ")} ${width},${horizon + 1}" />`;
}

/** Everything in front of the Sun: the ridge, and a band for each step down into the night. */
function ground(data: DayData, scale: Scales, width: number, height: number): TemplateResult {
  const { sunrise, civil, nautical, astronomical } = data.angles;
  const tops = [
    ["civil_twilight", sunrise],
    ["nautical_twilight", civil],
    ["astronomical_twilight", nautical],
    ["night", astronomical],
  ] as const;
  return svg`${data.skyline ? ridge(data, scale, width) : nothing}${tops.map(([band, angle]) => {
    // A very high observer's horizon lies below the civil angle.
    const top = scale.y(Math.min(angle, sunrise));
    return svg`<rect class="band ${band}" y=${top} width=${width} height=${height - top} />`;
  })}<rect class="dark" y=${scale.y(sunrise)} width=${width} height=${height} />`;
}

function route({ data, config }: Context<DayData>, scale: Scales): TemplateResult {
  const { events, path } = data;
  const twilights = TWILIGHTS.filter((name) => config.twilights.includes(name));
  const marks = (kind: string, keys: (keyof typeof events)[]): TemplateResult[] =>
    keys.flatMap((key) => {
      const time = events[key]?.time ?? null;
      if (time === null) return [];
      return svg`<circle class="mark ${kind}" data-mark=${key}
        cx=${scale.x(time)} cy=${scale.y(elevationAt(path, time))} r=${kind === "minor" ? 1.8 : 3} />`;
    });
  return svg`<polyline class="route" points=${trace(path, scale, timeRange(data))} />
    ${sunshine(data).map(
      (span) => svg`<polyline class="route lit" points=${trace(path, scale, span)} />`,
    )}
    ${marks(
      "minor",
      twilights.flatMap((name) => [`${name}_dawn`, `${name}_dusk`] as const),
    )}
    ${marks("major", ["sunrise", "sunset", "skyline_sunrise", "skyline_sunset"])}`;
}

function cursor(
  { data, format, plot }: Context<DayData>,
  { x, y }: Scales,
  time: number,
): TemplateResult {
  const elevation = elevationAt(data.path, time);
  return html`<svg aria-hidden="true">
      <line class="cursor" x1=${x(time)} x2=${x(time)} y2=${plot.height} />
      <circle class="cursor-dot" cx=${x(time)} cy=${y(elevation)} r="4.5" />
    </svg>
    ${flag(x(time) / plot.width, html`<b>${format.time(time)}</b> · ${format.degrees(elevation)}`)}`;
}

export function dayChart(context: Context<DayData>): TemplateResult {
  const { config, data, now, plot } = context;
  const { width, height } = plot;
  const scale = scales(data, width, height);
  const still = (draw: () => TemplateResult): unknown => guard([config, data, width, height], draw);

  const [x, y] = [scale.x(now), scale.y(elevationAt(data.path, now))];
  const horizon = scale.y(data.angles.sunrise);
  const shining = sunshine(data).some(([from, to]) => from <= now && now <= to);
  return html`<svg aria-hidden="true">
      ${GRADIENTS}
      ${still(() => sky(data, scale, width))}
      <ellipse class="afterglow" cx=${x} cy=${horizon} rx=${Math.min(width * 0.45, 240)}
        ry=${Math.min(horizon, 80)} />
      ${still(() => ground(data, scale, width, height))}
      ${still(() => route(context, scale))}
      <circle class="halo ${shining ? "shining" : ""}" cx=${x} cy=${y} r=${shining ? 44 : 20} />
      <circle class="sun ${shining ? "shining" : ""}" cx=${x} cy=${y} r=${shining ? 10 : 6} />
    </svg>
    ${plot.cursor === undefined ? nothing : cursor(context, scale, plot.cursor)}`;
}

/** The same bands along the hours, with the hours under them. */
export function timeAxis({ data, format, plot }: Context<DayData>): TemplateResult {
  const [from, to] = timeRange(data);
  const percent = (time: number): number => progress(time, from, to) * 100;
  const bands = PHASES.flatMap((phase) =>
    spansOf(data.phases, phase, to).map(
      ([start, end]) =>
        html`<i class=${phase} style="left: ${percent(start)}%; right: ${100 - percent(end)}%"></i>`,
    ),
  );

  const perHour = (plot.width * HOUR) / (to - from);
  const every = [2, 3, 4].find((hours) => hours * perHour >= HOUR_WIDTH) ?? 6;
  const labels: TemplateResult[] = [];
  // Half-hour steps from midnight, since daylight saving can move a clock by that much.
  for (let time = data.start; time <= data.end; time += 30 * MINUTE) {
    const hour = (format.wallClock(time) / HOUR) % 24;
    const room = (Math.min(time - from, to - time) / HOUR) * perHour;
    if (hour % every === 0 && room > HOUR_WIDTH / 2) {
      labels.push(html`<span style="left: ${percent(time)}%">${format.hour(hour)}</span>`);
    }
  }
  return html`<div class="ribbon">${bands}</div>
    <div class="axis hours" aria-hidden="true">${labels}</div>`;
}
