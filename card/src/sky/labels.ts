/** The words in the sky view's picture, placed so that none runs into another. */
import { svg, type TemplateResult } from "lit";
import type { SkyData } from "../data";
import { HOUR, SHORT_DATE } from "../format";
import { clamp, least } from "../numbers";
import type { Content, Context } from "../parts";
import { hours, sunAt } from "../today";
import type { Panorama } from "./geometry";

/** Half of a letter's width and of a line's height, in pixels, with a little air. */
const HALF_LETTER = 3.4;
const HALF_LINE = 8;
/** The pixels between the path and its hours, so that the Sun's disc covers none of them. */
const CLEARANCE = 10;
/** Hours within this many degrees of the Sun's peak are marked even if it never rises. */
const NEAR_PEAK = 4;

interface Label {
  text: string;
  x: number;
  y: number;
}

function halfWidth(text: string): number {
  return text.length * HALF_LETTER + 2;
}

function collide(a: Label, b: Label): boolean {
  return (
    Math.abs(a.x - b.x) < halfWidth(a.text) + halfWidth(b.text) &&
    Math.abs(a.y - b.y) < 2 * HALF_LINE
  );
}

function draw(kind: string, { text, x, y }: Label): TemplateResult {
  return svg`<text class=${kind} x=${x} y=${y}>${text}</text>`;
}

export function labels({ data, format, plot }: Context<SkyData>, view: Panorama): Content {
  const inside = (text: string, x: number, y: number): Label => {
    const margin = halfWidth(text) + 4;
    return {
      text,
      x: clamp(x, margin, view.width - margin),
      y: Math.min(y, plot.height - HALF_LINE),
    };
  };
  const peak = Math.max(...data.path.map(([, elevation]) => elevation));
  const lowest = Math.min(data.angles.sunrise, peak - NEAR_PEAK);
  const marks = hours(data, format)
    .filter(([time]) => time < data.end && sunAt(data.path, time)[1] > lowest)
    .map(([time, hour]) => {
      const at = (offset: number) => view.place(sunAt(data.path, time + offset));
      const [[x, y], [x1, y1], [x2, y2]] = [at(0), at(-HOUR / 12), at(HOUR / 12)];
      // The label stands square to the path, on its upper and outer side.
      const steep = Math.atan2(Math.abs(y2 - y1), Math.abs(x2 - x1));
      const text = format.hour(hour, true);
      const out = Math.sign(x - view.width / 2) * Math.sin(steep) * (halfWidth(text) + CLEARANCE);
      const beside = inside(text, x + out, y - Math.cos(steep) * (HALF_LINE + CLEARANCE));
      // At the picture's edge there is no room beside the path.
      const label = beside.x === x + out ? beside : inside(text, x, y - 2.5 * HALF_LINE);
      return { hour, x, y, label };
    });

  const every = (step: number): Label[] =>
    marks.filter(({ hour }) => hour % step === 0).map(({ label }) => label);
  // Label every hour, or every second or third, and so on, until no two labels collide.
  const placed =
    [1, 2, 3, 4, 6]
      .map(every)
      .find((all) => all.every((a) => all.every((b) => a === b || !collide(a, b)))) ?? every(12);
  const drawn = placed.map((label) => draw("hour", label));

  const add = (kind: string, choices: Label[]): void => {
    const label = choices.find((one) => !placed.some((other) => collide(one, other)));
    if (!label) return;
    placed.push(label);
    drawn.push(draw(kind, label));
  };
  for (const [date, path] of Object.entries(data.solstices)) {
    const top = least(path, ([, elevation]) => -elevation);
    if (!top || top[1] < data.angles.sunrise) continue;
    const [x, y] = view.place(top);
    const text = format.date(date, SHORT_DATE);
    // The date goes on the side away from today's path, if there is room.
    const away = top[1] > peak + 1 ? -1 : 1;
    add(
      "solstice-date",
      [away, -away].map((side) => inside(text, x, y + (side < 0 ? -1.3 : 1.9) * HALF_LINE)),
    );
  }
  for (const level of view.levels) {
    const text = format.degrees(level, 0);
    add(
      "height",
      [0, view.width].map((x) => inside(text, x, view.y(level) - HALF_LINE)),
    );
  }
  return [
    marks.map(
      ({ hour, x, y }) => svg`<circle class="mark" data-hour=${hour} cx=${x} cy=${y} r="2.2" />`,
    ),
    drawn,
  ];
}
