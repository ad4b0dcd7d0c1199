/** The day's picture: the Sun's path through the sky and the twilight bands below it. */
import { svg, type TemplateResult } from "lit";
import type { DayData } from "../data";
import type { Content, Context } from "../parts";
import { type Projection, picture, silhouette } from "../scene/drawing";
import { daylight, stretch, sunAt } from "../today";

/** A glow under the path, the ridge, and a band for each step down into the night. */
function landscape({ data, plot }: Context<DayData>, { horizon, place }: Projection): Content {
  const { angles, path, skyline } = data;
  const crest = skyline?.ridge.map((height, index) => place([path[index]?.[0] ?? 0, height, 0]));
  const tops = [
    ["band civil_twilight", angles.sunrise],
    ["band nautical_twilight", angles.civil],
    ["band astronomical_twilight", angles.nautical],
    ["band night", angles.astronomical],
    ["dark", angles.sunrise],
  ] as const;
  return [
    daylight(data).map((span) => silhouette("daylight", stretch(path, span).map(place), horizon)),
    silhouette("ridge", crest ?? [], horizon),
    tops.map(([kind, angle]) => {
      // A very high observer's horizon lies below the civil angle.
      const top = Math.max(place([0, angle, 0])[1], horizon);
      return svg`<rect class=${kind} y=${top} width=${plot.width} height=${plot.height - top} />`;
    }),
  ];
}

function eventMarks({ config, data }: Context<DayData>, { place }: Projection): Content {
  const marks = (radius: number, keys: (keyof DayData["events"])[]): TemplateResult[] =>
    keys.flatMap((key) => {
      const time = data.events[key]?.time ?? null;
      if (time === null) return [];
      const [x, y] = place(sunAt(data.path, time));
      return svg`<circle class="mark" data-mark=${key} cx=${x} cy=${y} r=${radius} />`;
    });
  const twilights = config.twilights.flatMap((name) => [`${name}_dawn`, `${name}_dusk`] as const);
  return [
    marks(1.8, twilights),
    marks(3, ["sunrise", "sunset", "skyline_sunrise", "skyline_sunset"]),
  ];
}

export function dayChart(context: Context<DayData>, view: Projection): TemplateResult {
  return picture(
    context,
    view,
    () => landscape(context, view),
    () => eventMarks(context, view),
  );
}
