/** What `sun_almanac/subscribe` sends. Instants are Unix seconds and angles are degrees. */
import type { Twilight } from "./config";

/** The shape of these data, as `dashboard/subscription.py` numbers it. */
export const DATA_FORMAT = 2;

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
export type Outline = [azimuth: number, elevation: number][];
export type PhaseChange = [time: number, phase: Phase];

export interface SunEvent {
  time: number | null;
  absent: Absence | null;
  next: number | null;
  entity_id: string | null;
}

export interface Upcoming {
  event: RiseOrSet;
  time: number;
  /** Whether it ends a polar night or the midnight sun. */
  ends_polar: boolean;
}

export interface Firing {
  time: number;
  name: string;
  entity_id: string;
  limit: "earliest" | "latest" | null;
  /** What a period, the covers or a window turns to. Other firings have none. */
  state?: "on" | "off" | "open" | "closed" | "sun" | "no_sun" | null;
  /** The automation's id, if it has one and this user may edit it. */
  edit_id: string | null;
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
  entities: Record<"azimuth" | "day_length" | "day_length_change" | "phase", string | null>;
  upcoming: Upcoming[];
  phases: PhaseChange[];
  angles: Record<"sunrise" | Twilight, number>;
  path: Sample[];
  skyline: { ridge: number[]; spans: Span[] } | null;
  /** Only if asked for. Null if there are too many to work out. */
  firings?: Firing[] | null;
}

export interface Region {
  name: string;
  /** Its binary sensor, and the sensor that tells why it is shaded or not. Null if disabled. */
  entity_id: string | null;
  shading_entity_id: string | null;
  arc: [from: number, width: number];
  /** The lower and the upper edge, each at even steps across the arc. */
  bottom: number[];
  top: number[];
  in_sight: boolean;
  spans: Span[];
  /** This solar day's spans. An end that lies in another solar day is null. */
  times: [from: number | null, to: number | null][];
}

export interface SkyData extends DayData {
  /** The paths by their dates. */
  solstices: Record<string, Sample[]>;
  terrain: Outline;
  obstacles: Outline[];
  regions: Region[];
}

export interface YearDay {
  date: string;
  /** These times are seconds since midnight on the local clock. */
  phases: PhaseChange[];
  sunrise: number | null;
  sunset: number | null;
  day_length: number;
  /** The spans of direct sun are by the local clock too. */
  skyline: { spans: Span[]; first: number | null; last: number | null } | null;
}

export interface YearData extends PlaceData {
  days: YearDay[];
}

/** Why the server has no view to send. */
export const PROBLEMS = ["no_place", "ambiguous", "unknown_place", "not_loaded"] as const;

export type Problem = (typeof PROBLEMS)[number];
export type ViewData = DayData | SkyData | YearData;
export type Message = ViewData | { status: Problem };

export function within(spans: Span[], time: number): boolean {
  return spans.some(([from, to]) => from <= time && time <= to);
}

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
