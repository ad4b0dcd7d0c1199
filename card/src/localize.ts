/** The card's own strings. */
import de from "./translations/de.json";
import en from "./translations/en.json";
import es from "./translations/es.json";
import fr from "./translations/fr.json";
import nb from "./translations/nb.json";
import nl from "./translations/nl.json";

export type Key = keyof typeof en;
export type Translate = (key: Key, values?: Record<string, string | number>) => string;

const STRINGS: Record<string, Record<Key, string>> = { de, en, es, fr, nb, nl };

/** The language that the card speaks to someone who asked for this one. */
export function spokenLanguage(language: string): string {
  const [base = ""] = language.split("-");
  return base in STRINGS ? base : "en";
}

export function translator(language: string): Translate {
  const strings = STRINGS[spokenLanguage(language)] ?? en;
  return (key, values = {}) =>
    strings[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
