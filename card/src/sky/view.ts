/** The sky view. */
import { html, type TemplateResult } from "lit";
import { agenda } from "../agenda";
import { type Sample, type SkyData, within } from "../data";
import { least } from "../numbers";
import type { Context } from "../parts";
import { headline, scene } from "../scene/scene";
import { stretch, sunAt } from "../today";
import { compassAxis, compassPoint, skyChart } from "./chart";
import { byCompass } from "./geometry";
import { regionList } from "./regions";

export function skyView(context: Context<SkyData>): TemplateResult {
  const { data, format, now, plot } = context;
  const view = byCompass(data, plot.width, plot.height);
  const bearing = ([, , azimuth]: Sample): [string, string] => [
    format.t(`towards_${compassPoint(azimuth)}`),
    format.t("azimuth", { angle: format.degrees(azimuth) }),
  ];
  const describe = (sun: Sample): [string, string] => {
    const lit = data.regions.filter(({ spans }) => within(spans, sun[0])).map(({ name }) => name);
    return [bearing(sun)[1], [...bearing(sun), ...lit].join(", ")];
  };
  const nearest = (x: number, y: number): number => {
    const distance = (sun: Sample): number => {
      const [across, down] = view.place(sun);
      return Math.hypot(across - x, down - y);
    };
    return least(stretch(data.path, view.range), distance)?.[0] ?? now;
  };
  return html`${scene(context, {
    headline: headline("azimuth", data.entities.azimuth, bearing(sunAt(data.path, now)), 26),
    label: format.t("sky_chart"),
    view,
    picture: () => skyChart(context, view),
    describe,
    at: nearest,
  })}
    ${compassAxis(context, view)}
    <div class="lists">${regionList(context)}${agenda(context)}</div>`;
}
