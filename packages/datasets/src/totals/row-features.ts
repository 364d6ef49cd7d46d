// What may set a summary row apart from the orders, other than its numbers.

import { Values } from "../columns/float-list.ts";
import type { Cell } from "../columns/sheet.ts";
import { isDigitAt } from "../fields/numbers.ts";

/** Labels stand on the left. Each of so many cells gives a row three bits. */
export const LEADING = 8;
const [IS_BLANK, HAS_LETTER, LACKS_DIGIT] = [1, 2, 4];
const BLANKS = 0o11111111;

/** The row has no number but its reward. */
export const IS_IDLE = 1 << 24;
/** A customer may be called so too, and therefore this never tells a total without its sums. */
export const SAYS_TOTAL = 1 << 25;
const TOTAL =
  /^\s*((grand|sub)[ -]?)?(totals?|totaa?le?t?|sum|summe|suma|somme|gesamt(summe|ergebnis)?|average|avg|mean|итого|合計|合计)([\s:(]|$)|\S (sub)?totals?:?$/i;

export class RowMarks {
  readonly bits = new Values();
  /** Hashes of the first and of the last word of each row's label. */
  readonly words = [new Values(), new Values()];

  add(k: number, cells: readonly Cell[], isIdle: boolean): void {
    let bits = isIdle ? IS_IDLE : 0;
    let label: string | undefined;
    for (let at = 0; at < LEADING; at++) {
      const kind = kindOf(cells[at]);
      // Text that starts with a digit, such as "6 PM", is a value and not a label.
      if (!(kind & HAS_LETTER && isDigitAt(cells[at] as string, 0))) bits |= kind << (3 * at);
      if (!(kind & HAS_LETTER)) continue;
      label ??= cells[at] as string;
      if (TOTAL.test(cells[at] as string)) bits |= SAYS_TOTAL;
    }
    this.bits.set(k, bits);
    if (label === undefined) return;
    const space = label.indexOf(" ");
    this.words[0].set(k, hashOf(label, 0, space < 0 ? label.length : space));
    this.words[1].set(k, hashOf(label, label.lastIndexOf(" ") + 1, label.length));
  }
}

/** The bits that no order has. Where an order leaves a cell empty, as with remarks, none counts. */
export function unlike(bits: number, ofOrders: number): number {
  return bits & ~(ofOrders | ((ofOrders & BLANKS) * 7));
}

function kindOf(cell: Cell | undefined): number {
  if (cell === undefined || cell === "") return IS_BLANK;
  if (typeof cell !== "string" || (isDigitAt(cell, 0) && isDigitAt(cell, cell.length - 1)))
    return 0;
  if (!/\p{L}/u.test(cell)) return 0;
  return /\d/.test(cell) ? HAS_LETTER : HAS_LETTER | LACKS_DIGIT;
}

/** FNV-1a. */
function hashOf(text: string, from: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = from; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
