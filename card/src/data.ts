/** What `sun_almanac/subscribe` sends. Instants are Unix seconds and angles are degrees. */
import type { Twilight } from "./config";

/** From darkest to lightest. */
export const PHASES = [
  "night",
  "astronomical_twilight",
  "nautical_twilight",
  "civil_twilight",
  "day",
] as const;

export type Phase = (typeof PHASES)[number];
export type Absence = "always_above" | "always_below";
export type RiseOrSet = "sunrise" | "sunset" | `${Twilight}_${"dawn" | "dusk"}`;
export type SkylineEvent = "skyline_sunrise" | "skyline_sunset";
export type Span = [from: number, to: number];
export type Sample = [time: number, elevation: number, azimuth: number];
export type PhaseChange = [time: number, phase: Phase];

export interface SunEvent {
  time: number | null;
  absent: Absence | null;
  entity_id: string | null;
}

interface PlaceData {
  status: "ok";
  name: string;
  time_zone: string;
  now: number;
  date: string;
}

export interface DayData extends PlaceData {
  start: number;
  end: number;
  events: Record<RiseOrSet | "solar_noon", SunEvent> & Partial<Record<SkylineEvent, SunEvent>>;
  day_length: number;
  day_length_change: number;
  entities: Record<"day_length" | "day_length_change" | "next_event" | "phase", string | null>;
  upcoming: { event: RiseOrSet; time: number }[];
  phases: PhaseChange[];
  angles: Record<"sunrise" | Twilight, number>;
  path: Sample[];
  skyline: { ridge: number[]; spans: Span[] } | null;
}

export interface YearDay {
  date: string;
  /** These times are seconds since midnight on the local clock. */
  phases: PhaseChange[];
  sunrise: number | null;
  sunset: number | null;
  day_length: number;
}

export interface YearData extends PlaceData {
  days: YearDay[];
}

export type Problem = "no_place" | "ambiguous" | "unknown_place" | "not_loaded";
export type Message = DayData | YearData | { status: Problem };

/** The stretches, up to `end`, in which it is at least as light as `phase`. */
export function spansOf(changes: PhaseChange[], phase: Phase, end: number): Span[] {
  const spans: Span[] = [];
  changes.forEach(([from, current], index) => {
    if (PHASES.indexOf(current) < PHASES.indexOf(phase)) return;
    const to = changes[index + 1]?.[0] ?? end;
    const last = spans.at(-1);
    if (last?.[1] === from) last[1] = to;
    else spans.push([from, to]);
  });
  return spans;
}
