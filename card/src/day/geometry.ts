/** Where a time and an elevation lie in the day's chart. */
import type { DayData } from "../data";
import { DEGREE, squeeze } from "../numbers";
import type { Projection } from "../scene/drawing";
import { timeRange } from "../today";

/** Room, in pixels, for the Sun's disc at its highest and lowest. */
const MARGIN_TOP = 22;
const MARGIN_BOTTOM = 12;
/** The chart spans at least these elevations, so that it always has a sky and all the bands. */
const MIN_HEIGHT = 28;
const MIN_DEPTH = 22;
/** Below MIN_DEPTH no event happens, so the chart is squeezed to this share of its scale. */
const NIGHT_SCALE = 0.3;

/**
 * How high the Sun is drawn: true to degrees near the horizon, and less beyond. This leaves the
 * twilights room, and keeps the path round where the Sun passes overhead.
 */
function lift(elevation: number): number {
  return Math.sin(elevation * DEGREE) / DEGREE;
}

export function byTime(data: DayData, width: number, height: number): Projection {
  const range = timeRange(data);
  const [from, to] = range;
  const elevations = data.path.map(([, elevation]) => elevation);
  const highest = lift(Math.max(MIN_HEIGHT, ...elevations, ...(data.skyline?.ridge ?? [])));
  const deepest = -lift(Math.min(-MIN_DEPTH, ...elevations));
  const depth = lift(MIN_DEPTH) + (deepest - lift(MIN_DEPTH)) * NIGHT_SCALE;
  const below = squeeze(deepest, depth);
  const perDegree = (height - MARGIN_TOP - MARGIN_BOTTOM) / (highest + depth);
  const y = (elevation: number): number =>
    MARGIN_TOP +
    perDegree * (highest - (elevation < 0 ? -below(lift(-elevation)) : lift(elevation)));
  return {
    width,
    range,
    horizon: y(data.angles.sunrise),
    place: ([time, elevation]) => [((time - from) / (to - from)) * width, y(elevation)],
  };
}
