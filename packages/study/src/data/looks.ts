import { isDigitAt } from "./numbers.ts";
import { type Cell, textOf } from "./sheet.ts";

/** What a cell holds. A row's look has one of these four bits for each cell that it covers. */
const [BLANK, WORDS, MIXED, FIGURES] = [1, 2, 4, 8];
/** Labels stand on the left, so a look covers these first cells, and then the reward's. */
const LEADING = 6;
/** A label extends the one above it by a word, as "Web total" does "Web". */
const ECHO = 1 << (4 * LEADING + 4);

/** The bits of cells that hold something. */
export const FILLED = ~(BLANK * 0x1111111);

/** Whether a row has words in a column that all `others` fill, and so no mere remark. */
export function hasLabel(look: number, others: number): boolean {
  return (look & ~(others << 1) & (WORDS * 0x111111)) !== 0;
}

/** Where some order leaves a cell empty, as with remarks, anything may stand there. */
export function widened(looks: number): number {
  return looks | ((looks & (BLANK * 0x111111)) * 15);
}

/** The bits that tell of a label, since an amount may be empty in any order. */
export function labelBits(amounts: readonly number[]): number {
  const slots = [...amounts.filter((at) => at < LEADING), LEADING];
  return slots.reduce((bits, at) => bits & ~(BLANK << (4 * at)), ~ECHO);
}

/** A row's look, by which a summary row may differ from every order in any language. */
export function lookOfRow(cells: readonly Cell[], above: readonly Cell[], reward: number): number {
  let look = kindOf(cells[reward]) << (4 * LEADING);
  for (let at = 0; at < LEADING; at++) {
    const cell = cells[at];
    const kind = kindOf(cell);
    look |= kind << (4 * at);
    if (kind & (WORDS | MIXED) && extendsLabel(cell as string, above[at])) look |= ECHO;
  }
  return look;
}

function kindOf(cell: Cell | undefined): number {
  if (cell === undefined || cell === "") return BLANK;
  if (typeof cell !== "string") return FIGURES;
  if (isDigitAt(cell, 0) && isDigitAt(cell, cell.length - 1)) return FIGURES;
  let hasDigit = false;
  let hasLetter = false;
  for (let at = 0; at < cell.length && !(hasDigit && hasLetter); at++) {
    const code = cell.charCodeAt(at);
    if (isDigitAt(cell, at)) hasDigit = true;
    else
      hasLetter ||= code < 128 ? (code | 32) >= 97 && (code | 32) <= 122 : /\p{L}/u.test(cell[at]);
  }
  if (hasDigit) return hasLetter ? MIXED : FIGURES;
  return hasLetter ? WORDS : BLANK;
}

function extendsLabel(label: string, above: Cell | undefined): boolean {
  const text = typeof above === "string" ? above : textOf(above);
  const more = label.length - text.length;
  if (text === "" || more < 2) return false;
  return (
    (label[text.length] === " " && label.startsWith(text)) ||
    (label[more - 1] === " " && label.endsWith(text))
  );
}
