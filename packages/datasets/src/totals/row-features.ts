// The features, other than its amounts, that may set a summary row apart from the orders.
import { FloatList } from "../columns/float-list.ts";
import type { Field } from "../fields/field.ts";
import { isDigitAt } from "../fields/numbers.ts";

/** Labels stand on the left, so only these first fields count. Each gives a row three bits. */
export const LEADING_FIELDS = 8;
const [IS_BLANK, HAS_LETTER, LACKS_DIGIT] = [1, 2, 4];
const BLANK_BITS = 0o11111111;

/** The row's only number is its reward. */
export const ONLY_REWARD = 1 << 24;
/** A customer may be called "Total" too, so this bit alone never makes a row a total. */
export const TOTAL_LABEL = 1 << 25;
const TOTAL_WORD =
  /^\s*((grand|sub)[ -]?)?(totals?|totaa?le?t?|sum|summe|suma|somme|gesamt(summe|ergebnis)?|average|avg|mean|итого|合計|合计)([\s:(]|$)|\S (sub)?totals?:?$/i;

export class RowFeatures {
  readonly bits = new FloatList();
  /** The hashes of the first and of the last word of each row's label. */
  readonly words = [new FloatList(), new FloatList()];

  add(k: number, fields: readonly Field[], hasOnlyReward: boolean): void {
    let bits = hasOnlyReward ? ONLY_REWARD : 0;
    let label: string | undefined;
    for (let at = 0; at < LEADING_FIELDS; at++) {
      const field = fields[at] ?? "";
      if (field === "") bits |= IS_BLANK << (3 * at);
      if (typeof field !== "string" || !hasWords(field)) continue;
      label ??= field;
      if (TOTAL_WORD.test(field)) bits |= TOTAL_LABEL;
      // Text that starts with a digit, such as "6 PM", is a value and not a label.
      if (isDigitAt(field, 0)) continue;
      bits |= (/\d/.test(field) ? HAS_LETTER : HAS_LETTER | LACKS_DIGIT) << (3 * at);
    }
    this.bits.set(k, bits);
    if (label === undefined) return;
    const space = label.indexOf(" ");
    this.words[0].set(k, hashFnv1a(label, 0, space < 0 ? label.length : space));
    this.words[1].set(k, hashFnv1a(label, label.lastIndexOf(" ") + 1, label.length));
  }

  has(k: number, bits: number): boolean {
    return (this.bits.get(k) & bits) !== 0;
  }

  /** Gives the bits that any of the rows has. */
  union(rows: Uint32Array): number {
    return rows.reduce((all, k) => all | this.bits.get(k), 0);
  }

  /** Gives row k's bits that are not `usual`. A column that may be blank, as remarks are, has none. */
  unusual(k: number, usual: number): number {
    return this.bits.get(k) & ~(usual | ((usual & BLANK_BITS) * 7));
  }
}

/** Text with a digit at both ends is a date or a code, whatever letters it has. */
function hasWords(text: string): boolean {
  if (text === "" || (isDigitAt(text, 0) && isDigitAt(text, text.length - 1))) return false;
  return /\p{L}/u.test(text);
}

function hashFnv1a(text: string, from: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = from; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
