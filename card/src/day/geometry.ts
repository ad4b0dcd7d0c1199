/** Where a time and an elevation lie in the day's chart. */
import { TWILIGHTS } from "../config";
import type { DayData, Sample, Span } from "../data";
import { MINUTE } from "../format";
import { clamp } from "../plot";

const DEGREE = Math.PI / 180;
/** Room, in pixels, for the Sun's disc at its highest and lowest. */
const MARGIN_TOP = 22;
const MARGIN_BOTTOM = 12;
/** The chart spans at least these elevations, so that it always has a sky and all the bands. */
const MIN_HEIGHT = 28;
const MIN_DEPTH = 22;
/** The share of true scale that the depths of the night get. Nothing happens down there. */
const NIGHT_SCALE = 0.3;

export interface Scales {
  x(time: number): number;
  y(elevation: number): number;
}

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

/** The Sun's elevation, read between the two nearest samples. */
export function elevationAt(path: Sample[], time: number): number {
  const index = path.findIndex(([at]) => at >= time);
  const [before, after] = [path[index - 1], path.at(index)];
  if (!before || !after) return after?.[1] ?? 0;
  return before[1] + ((after[1] - before[1]) * (time - before[0])) / (after[0] - before[0]);
}

/** A curve that leaves 0 with a slope of 1, and bends smoothly to take `from` to `to`. */
function squeeze(from: number, to: number): (value: number) => number {
  if (from <= to) return (value) => value;
  const knee = (from * to) / (from - to);
  return (value) => value / (1 + value / knee);
}

/**
 * How high the Sun is drawn: true to degrees near the horizon, and less beyond. This leaves the
 * twilights room, and keeps the path round where the Sun passes overhead.
 */
function lift(elevation: number): number {
  return Math.sin(elevation * DEGREE) / DEGREE;
}

export function scales(data: DayData, width: number, height: number): Scales {
  const [from, to] = timeRange(data);
  const elevations = data.path.map(([, elevation]) => elevation);
  const highest = lift(Math.max(MIN_HEIGHT, ...elevations, ...(data.skyline?.ridge ?? [])));
  const deepest = -lift(Math.min(-MIN_DEPTH, ...elevations));
  const depth = lift(MIN_DEPTH) + (deepest - lift(MIN_DEPTH)) * NIGHT_SCALE;
  const below = squeeze(deepest, depth);
  const drawn = (elevation: number): number =>
    elevation < 0 ? -below(lift(-elevation)) : lift(elevation);
  const perDegree = (height - MARGIN_TOP - MARGIN_BOTTOM) / (highest + depth);
  return {
    x: (time) => tenths(((time - from) / (to - from)) * width),
    y: (elevation) => tenths(MARGIN_TOP + perDegree * (highest - drawn(elevation))),
  };
}

/** The points of an SVG line along the Sun's path, for part of the day. */
export function trace(path: Sample[], { x, y }: Scales, [from, to]: Span): string {
  const inside = path.filter(([time]) => time > from && time < to);
  return [[from, elevationAt(path, from)] as const, ...inside, [to, elevationAt(path, to)] as const]
    .map(([time, elevation]) => `${x(time)},${y(elevation)}`)
    .join(" ");
}

/** How far `value` is from `from` towards `to`, from 0 to 1. */
export function progress(value: number, from: number, to: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

function tenths(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}
