// Turns what people type, or paste from a paper or a word processor, into plain text.

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[\u00AD\u200B-\u200D\u2060\uFEFF]/g, ""],
  [/[−‐‑‒–—﹣－]/g, "-"],
  [/[×·⋅∙∗]/g, "*"],
  [/[÷∕]/g, "/"],
  [/[≤⩽]/g, "<="],
  [/[≥⩾]/g, ">="],
  [/≠/g, "!="],
];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function normalizeFormula(text: string): string {
  if (/^[ -^`-~]*$/.test(text)) return text.trim();
  return SIGNS.reduce((plain, [sign, meant]) => plain.replace(sign, meant), text)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (raised) => `^${[...raised].map(lowerSuperscript).join("")}`)
    .replace(/[\p{L}_][\p{L}\d_]*|\d+(?:_\d+)+/gu, (word) =>
      /^\d/.test(word) ? word.replaceAll("_", "") : word,
    )
    .trim();
}

function lowerSuperscript(sign: string): string {
  return sign === "⁻" ? "-" : String(SUPERSCRIPTS.indexOf(sign));
}

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const PLAIN = new RegExp(`^[+-]?${DECIMAL}(?:e[+-]?\\d+)?$`, "i");
const POWER = new RegExp(`^([+-]?)(?:(${DECIMAL})\\*)?(\\d+)(?:\\^|\\*\\*)([+-]?\\d{1,3})$`);

/** Turns "10_000", "−0.5", "2 × 10^4" or "2**10" into a number, and leaves anything else alone. */
export function coerceNumber(given: unknown): unknown {
  if (typeof given !== "string" || given.length > 100) return given;
  const text = normalizeFormula(given).replace(/\s*([*^])\s*/g, "$1");
  if (PLAIN.test(text)) return Number(text);
  const [, sign, factor = "1", base, exponent] = POWER.exec(text) ?? [];
  if (base === "10") return Number(`${sign}${factor}e${exponent}`);
  if (base === undefined || Number(exponent) < 0) return given;
  return Number(`${sign}${factor}`) * Number(BigInt(base) ** BigInt(exponent));
}

/** Gives the one of `words` that matches, apart from case and hyphens, or else leaves it alone. */
export function coerceChoice(given: unknown, words: readonly string[]): unknown {
  if (typeof given !== "string" || words.includes(given)) return given;
  const plain = (word: string): string =>
    normalizeFormula(word).toLowerCase().replace(/[ _]/g, "-");
  const meant = words.filter((word) => plain(word) === plain(given));
  return meant.length === 1 ? meant[0] : given;
}

/** This matches a comment, text in straight quotes, a bracket, or text in curly quotes. */
const TOKENS =
  /(?<!\S)#.*|(?<![^\s[{,:])(?:"(?:[^"\\\n]|\\.){0,5000}"|'[^'\n]{0,5000}')|[[\]{}]|(?:[“”„]([^“”\n]{0,5000})[“”]|[‘’‚]([^‘\n]{0,5000}?)[‘’])(?=[ \t]*(?:[,\]}:#]|$))/gm;

/** Straightens quotes and list dashes, and removes a Markdown fence. Line numbers do not change. */
export function normalizeYaml(given: string): string {
  const text = given
    .replaceAll("\u00A0", " ")
    .replace(/^```\w* *$/gm, "")
    .replace(/^( *)[−–—•](?= )/gm, "$1-");
  if (!/[“”‘’]/.test(text)) return text;
  let depth = 0;
  return text.replace(TOKENS, (token, double?: string, single?: string, at = 0) => {
    if ("[{".includes(token)) depth++;
    if ("]}".includes(token)) depth = Math.max(0, depth - 1);
    const inner = double ?? single;
    if (inner === undefined) return token;
    // Only quotes around a whole key or value are YAML's; others are part of a label.
    const before = text.slice(Math.max(0, at - 200), at);
    const opening = depth > 0 ? /[[{,:\n]\s*$/ : /(?:(?:^|\n) *(?:- +)*|: +)$/;
    return opening.test(before) ? JSON.stringify(inner) : token;
  });
}
