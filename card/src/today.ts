/** Reads what the Sun is doing at an instant off the day's data. */
import { TWILIGHTS } from "./config";
import { type DayData, type Phase, type Sample, type Span, spansOf, type Upcoming } from "./data";
import { type Format, MINUTE } from "./format";
import { DEGREE, progress, wrap } from "./numbers";

/** The local day, widened to take in any of its events that fall on another date. */
export function timeRange({ start, end, events, path }: DayData): Span {
  const times = [events.sunrise, events.sunset]
    .concat(TWILIGHTS.flatMap((name) => [events[`${name}_dawn`], events[`${name}_dusk`]]))
    .flatMap(({ time }) => (time === null ? [] : [time - 30 * MINUTE, time + 30 * MINUTE]));
  return [
    Math.max(Math.min(start, ...times), path[0]?.[0] ?? start),
    Math.min(Math.max(end, ...times), path.at(-1)?.[0] ?? end),
  ];
}

/**
 * Where the Sun is, read between the two nearest samples. They are joined in space, since the
 * angles themselves leap at north and overhead.
 */
export function sunAt(path: Sample[], time: number): Sample {
  const index = path.findIndex(([at]) => at >= time);
  const before = path[index - 1];
  // Past the path's end the index is -1, which gives the last sample.
  const after = path.at(index) ?? [0, 0, 0];
  if (!before) return [time, after[1], after[2]];
  const share = progress(time, before[0], after[0]);
  const between = (part: (elevation: number, azimuth: number) => number): number =>
    part(before[1] * DEGREE, before[2] * DEGREE) * (1 - share) +
    part(after[1] * DEGREE, after[2] * DEGREE) * share;
  const east = between((elevation, azimuth) => Math.cos(elevation) * Math.sin(azimuth));
  const north = between((elevation, azimuth) => Math.cos(elevation) * Math.cos(azimuth));
  const elevation = Math.atan2(between(Math.sin), Math.hypot(east, north));
  return [time, elevation / DEGREE, wrap(Math.atan2(east, north) / DEGREE)];
}

/** The samples of part of the day. */
export function stretch(path: Sample[], [from, to]: Span): Sample[] {
  const inside = path.filter(([time]) => time > from && time < to);
  return [sunAt(path, from), ...inside, sunAt(path, to)];
}

export function phaseAt({ phases }: DayData, time: number): Phase {
  return phases.filter(([from]) => from <= time).at(-1)?.[1] ?? phases[0]?.[1] ?? "night";
}

/** When the Sun is above the horizon. */
export function daylight(data: DayData): Span[] {
  return spansOf(data.phases, "day", timeRange(data)[1]);
}

/** When the Sun can be seen: above the skyline if there is one, else above the horizon. */
export function sunshine(data: DayData): Span[] {
  return data.skyline?.spans ?? daylight(data);
}

/** The whole hours of the clock: when each comes, and which it is. */
export function hours({ start, end }: DayData, format: Format): [time: number, hour: number][] {
  const found: [number, number][] = [];
  // Half-hour steps from midnight, since daylight saving can move a clock by that much.
  for (let time = start; time <= end; time += 30 * MINUTE) {
    const hour = (format.wallClock(time) / (60 * MINUTE)) % 24;
    if (hour % 1 === 0) found.push([time, hour]);
  }
  return found;
}

type SunriseOrSunset = Upcoming & { event: "sunrise" | "sunset" };

export function nextRiseOrSet({ upcoming }: DayData, now: number): SunriseOrSunset | undefined {
  return upcoming.find(
    (next): next is SunriseOrSunset => next.time > now && next.event.startsWith("sun"),
  );
}

/** The name of the polar night or the midnight sun, and when it ends, if it is either now. */
export function polarSeason(data: DayData, format: Format, now: number): string[] | undefined {
  const next = nextRiseOrSet(data, now);
  if (!next?.ends_polar) return undefined;
  return [
    format.t(next.event === "sunrise" ? "polar_night" : "midnight_sun"),
    format.t("until_date", { date: format.dateOf(next.time) }),
  ];
}
