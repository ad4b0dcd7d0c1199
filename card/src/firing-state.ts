/** The words for what a firing does. */
import type { Firing } from "./data";
import type { Key } from "./localize";

interface StateWords {
  /** A word to stand beside the automation's name. */
  word: Key;
  /** What that means, for a tooltip and a screen reader. */
  meaning: Key;
  /** Whether it begins something, and so is shown in colour. */
  begins: boolean;
}

const WORDS: Record<NonNullable<Firing["state"]>, StateWords> = {
  on: { word: "on", meaning: "period_on", begins: true },
  off: { word: "off", meaning: "period_off", begins: false },
  open: { word: "opens", meaning: "covers_open", begins: true },
  closed: { word: "closes", meaning: "covers_close", begins: false },
  sun: { word: "sun_arrives", meaning: "window_sun", begins: true },
  no_sun: { word: "sun_leaves", meaning: "window_no_sun", begins: false },
};

/** Returns nothing for a firing without a state, or with one that a later release has added. */
export function stateWords({ state }: Firing): StateWords | undefined {
  return state ? WORDS[state] : undefined;
}
