/** Small sums that the drawings share. */

export const DEGREE = Math.PI / 180;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** How far `value` is from `from` towards `to`, from 0 to 1. */
export function progress(value: number, from: number, to: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

/** An angle brought into the turn from 0 to 360. */
export function wrap(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** A curve that leaves 0 with a slope of 1, and bends smoothly to take `from` to `to`. */
export function squeeze(from: number, to: number): (value: number) => number {
  if (from <= to) return (value) => value;
  const knee = (from * to) / (from - to);
  return (value) => value / (1 + value / knee);
}

/** The item with the lowest score. */
export function least<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.min(...scores))];
}
