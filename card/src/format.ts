/** Times, dates and numbers as the user's profile asks for them, in a place's time zone. */
import type { Locale } from "./hass";
import { spokenLanguage, type Translate, translator } from "./localize";

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const SHORT_DATE = { day: "numeric", month: "short" } as const;

/** A language that writes numbers in each of the profile's fixed formats. */
const NUMBER_LANGUAGES: Record<string, string> = {
  comma_decimal: "en",
  decimal_comma: "de",
  quote_decimal: "de-CH",
  space_comma: "fr",
  none: "en",
};

function usesTwelveHours({ language, time_format }: Locale): boolean {
  if (time_format === "12" || time_format === "24") return time_format === "12";
  const usual = new Intl.DateTimeFormat(time_format === "system" ? undefined : language, {
    hour: "numeric",
  });
  return usual.resolvedOptions().hour12 === true;
}

/** Makes a function that reads a zone's clock, as seconds since 1970 on that clock. */
function wallClock(timeZone?: string): (time: number) => number {
  // Swedish dates are written as ISO 8601.
  const iso = new Intl.DateTimeFormat("sv", { dateStyle: "short", timeStyle: "medium", timeZone });
  return (time) => Date.parse(`${iso.format(time * 1000).replace(" ", "T")}Z`) / 1000;
}

/** The zone, or UTC if it is newer than this browser. */
function knownZone(timeZone: string): string {
  try {
    wallClock(timeZone);
    return timeZone;
  } catch {
    return "UTC";
  }
}

export class Format {
  readonly t: Translate;
  readonly language: string;
  readonly timeZone: string;
  readonly wallClock: (time: number) => number;

  private readonly twelveHours: boolean;
  private readonly dateFormats = new Map<string, Intl.DateTimeFormat>();
  private readonly usualClocks: ((time: number) => number)[];

  constructor(
    private readonly locale: Locale,
    timeZone: string,
    serverZone: string,
  ) {
    this.t = translator(locale.language);
    this.language = spokenLanguage(locale.language);
    this.timeZone = knownZone(timeZone);
    this.wallClock = wallClock(this.timeZone);
    this.twelveHours = usesTwelveHours(locale);
    this.usualClocks = [wallClock()];
    if (locale.time_zone === "server") this.usualClocks.push(wallClock(knownZone(serverZone)));
  }

  /** Whether the place's clock differs from the user's at any of these times. */
  isForeign(times: number[]): boolean {
    return times.some((time) => this.usualClocks.some((at) => at(time) !== this.wallClock(time)));
  }

  /** A time of day in pieces. Like Home Assistant, this drops the seconds without rounding. */
  timeParts(time: number): Intl.DateTimeFormatPart[] {
    return this.dateFormat({
      hour: this.twelveHours ? "numeric" : "2-digit",
      minute: "2-digit",
      timeZone: this.timeZone,
    }).formatToParts(time * 1000);
  }

  time(time: number): string {
    return this.timeParts(time)
      .map(({ value }) => value)
      .join("");
  }

  /** An hour of the clock, for an axis, or as short as can be. */
  hour(hour: number, brief = false): string {
    if (!this.twelveHours) return brief ? `${hour}` : `${String(hour).padStart(2, "0")}:00`;
    return this.dateFormat({ hour: "numeric" }).format(hour * HOUR * 1000);
  }

  date(date: string, options: Intl.DateTimeFormatOptions): string {
    return this.dateFormat(options).format(Date.parse(date));
  }

  /** The date of an instant, as in "15 Jan". */
  dateOf(time: number): string {
    return this.dateFormat({ ...SHORT_DATE, timeZone: this.timeZone }).format(time * 1000);
  }

  /** "next day" or "day before", if this instant is not on this date. */
  otherDay(time: number, date: string): string | undefined {
    const days = this.daysAfter(date, time);
    return days ? this.t(days > 0 ? "next_day" : "previous_day") : undefined;
  }

  /** The weekday of an instant that is not on this date, or from a week on its date. */
  otherWeekday(time: number, date: string): string | undefined {
    const days = this.daysAfter(date, time);
    if (days >= 7) return this.dateOf(time);
    const weekday = this.dateFormat({ weekday: "short", timeZone: this.timeZone });
    return days ? weekday.format(time * 1000) : undefined;
  }

  degrees(angle: number, decimals = 1): string {
    const { language, number_format } = this.locale;
    const style = number_format === "system" ? undefined : NUMBER_LANGUAGES[number_format];
    const rounded = Number(angle.toFixed(decimals));
    const digits = Math.abs(rounded).toLocaleString(
      number_format === "language" ? language : style,
      { minimumFractionDigits: decimals },
    );
    return `${rounded < 0 ? "−" : ""}${digits}°`;
  }

  /** A length of time. The seconds are dropped, as they are when its sensor is shown. */
  duration(seconds: number): string {
    const minutes = Math.floor(seconds / MINUTE);
    return this.units(["hours", Math.floor(minutes / 60)], ["minutes", minutes % 60]);
  }

  /** A signed change, to the second while it is under an hour. */
  change(seconds: number): string {
    const size = Math.round(Math.abs(seconds));
    const text =
      size < HOUR
        ? this.units(["minutes", Math.floor(size / MINUTE)], ["seconds", size % MINUTE])
        : this.duration(size);
    if (size === 0) return `±${text}`;
    return `${seconds < 0 ? "−" : "+"}${text}`;
  }

  /** How far off something is, such as "in 2 h 5 min". */
  countdown(seconds: number): string {
    if (seconds >= 2 * DAY) {
      return new Intl.RelativeTimeFormat(this.language).format(Math.round(seconds / DAY), "day");
    }
    return this.t("in", { duration: this.duration(Math.ceil(seconds / MINUTE) * MINUTE) });
  }

  private daysAfter(date: string, time: number): number {
    return Math.floor((this.wallClock(time) - Date.parse(date) / 1000) / DAY);
  }

  private units(...amounts: [unit: "hours" | "minutes" | "seconds", count: number][]): string {
    const some = amounts.filter(([, count]) => count);
    return (some.length ? some : amounts.slice(-1))
      .map(([unit, count]) => this.t(unit, { count }))
      .join(" ");
  }

  private dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const format =
      this.dateFormats.get(key) ??
      new Intl.DateTimeFormat(this.locale.language, {
        // Not `hour12`, which writes noon as 0:47 in languages that usually count to 24.
        hourCycle: this.twelveHours ? "h12" : "h23",
        timeZone: "UTC",
        ...options,
      });
    this.dateFormats.set(key, format);
    return format;
  }
}
