// What people type or paste from a paper, as the plain text that it means.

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

export function plainFormula(text: string): string {
  if (/^[ -^`-~]*$/.test(text)) return text.trim();
  return SIGNS.reduce((plain, [sign, meant]) => plain.replace(sign, meant), text)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (raised) => `^${[...raised].map(lowered).join("")}`)
    .replace(/[\p{L}_][\p{L}\d_]*|\d+(?:_\d+)+/gu, (word) =>
      /^\d/.test(word) ? word.replaceAll("_", "") : word,
    )
    .trim();
}

function lowered(sign: string): string {
  return sign === "⁻" ? "-" : String(SUPERSCRIPTS.indexOf(sign));
}

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const PLAIN = new RegExp(`^[+-]?${DECIMAL}(?:e[+-]?\\d+)?$`, "i");
const POWER = new RegExp(`^([+-]?)(?:(${DECIMAL})\\*)?(\\d+)(?:\\^|\\*\\*)([+-]?\\d{1,3})$`);

/** The number that a text spells, as "10_000", "−0.5", "2 × 10^4" and "2**10" do. Else as it is. */
export function typedNumber(given: unknown): unknown {
  if (typeof given !== "string" || given.length > 100) return given;
  const text = plainFormula(given).replace(/\s*([*^])\s*/g, "$1");
  if (PLAIN.test(text)) return Number(text);
  const [, sign, factor = "1", base, exponent] = POWER.exec(text) ?? [];
  if (base === "10") return Number(`${sign}${factor}e${exponent}`);
  if (base === undefined || Number(exponent) < 0) return given;
  return Number(`${sign}${factor}`) * Number(BigInt(base) ** BigInt(exponent));
}

/** The one of `words` that is meant, whatever the case and the kind of hyphen. Else as it is. */
export function typedWord(given: unknown, words: readonly string[]): unknown {
  if (typeof given !== "string" || words.includes(given)) return given;
  const plain = (word: string): string => plainFormula(word).toLowerCase().replace(/[ _]/g, "-");
  const meant = words.filter((word) => plain(word) === plain(given));
  return meant.length === 1 ? meant[0] : given;
}

/** A comment, text in straight quotes, a bracket, or text in curly quotes with what follows it. */
const TOKENS =
  /(?<!\S)#.*|(?<![^\s[{,:])(?:"(?:[^"\\\n]|\\.){0,5000}"|'[^'\n]{0,5000}')|[[\]{}]|(?:[“”„]([^“”\n]{0,5000})[“”]|[‘’‚]([^‘\n]{0,5000}?)[‘’])(?=[ \t]*(?:[,\]}:#]|$))/gm;

/** YAML with plain quotes and list dashes, and no Markdown fence. Lines stay where they are. */
export function plainYaml(given: string): string {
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
