// Parses what stands around a number's digits: a sign, a currency, a unit or a percent sign.

export interface Affixes {
  /** A currency's code, a unit such as kg, or "". */
  readonly unit: string;
  readonly isPercent: boolean;
  readonly isNegative: boolean;
}

/** "k" and "m" are not here, because they may mean thousands and millions. */
const UNIT = /^(kg|g|t|lbs?|km|h|hrs?|min|[kM]Wh?|[MGT]B|m²|m³|pcs)$/;
const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|\p{Sc}[A-Z]{2}|kr\.?|zł|Kč|S?Fr\.?|Ft|lei|Rs\.?|руб\.?|円|元)$/u;
const CODES: Readonly<Record<string, string>> = { "€": "EUR", $: "USD", US$: "USD", "£": "GBP" };
let isoCodes: ReadonlySet<string> | undefined;

/** A column repeats the same few affixes, so they are cached. */
const cache = new Map<string, Affixes | undefined>();

export function parseAffixes(prefix: string, suffix: string): Affixes | undefined {
  const pattern = `${prefix}0${suffix}`;
  if (cache.size > 1000) cache.clear();
  if (!cache.has(pattern)) cache.set(pattern, parsePattern(pattern.replace(/\s/g, "")));
  return cache.get(pattern);
}

/** In the pattern, 0 stands for the digits. */
function parsePattern(pattern: string): Affixes | undefined {
  // Spreadsheets keep a number as text by writing '80 or ="80".
  const bare = pattern.replace(/^'|^="(.*)"$/, "$1");
  const signs = bare.replace(/[^-+()0]/g, "");
  const [prefix, suffix] = bare.replace(/[-+()]/g, "").split("0");
  if ((prefix && suffix) || !["0", "+0", "-0", "0-", "(0)"].includes(signs)) return undefined;
  const [unit, isNegative] = [prefix + suffix, /[-(]/.test(signs)];
  if (unit === "" || unit === "%") return { unit: "", isPercent: unit === "%", isNegative };
  isoCodes ??= new Set(Intl.supportedValuesOf("currency"));
  const isKnown = CURRENCY.test(unit) || isoCodes.has(unit) || UNIT.test(suffix);
  return isKnown ? { unit: CODES[unit] ?? unit, isPercent: false, isNegative } : undefined;
}
