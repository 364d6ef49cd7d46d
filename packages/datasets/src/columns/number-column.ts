import { quote } from "@regretlab/base";
import { type Mark, otherMark, Spelling } from "../fields/numbers.ts";
import { Values } from "./float-list.ts";
import type { ShowSetting } from "./settings.ts";
import { type Cell, refuse, type Sheet, textOf } from "./sheet.ts";

/** A cell that a message may have to show. */
export interface Seen {
  readonly row: number;
  readonly cell: Cell;
}

export const shown = ({ cell }: Seen): string => quote(textOf(cell));

/** How accounts write a zero. */
const DASH = /^\p{Sc}? *[-–—]{1,2} *\p{Sc}?$/u;
/** What stands in a column of numbers where one is not known. */
export const UNKNOWN = /^(n\/?a|nan|null|none|-?inf(inity)?|\?+|\\N)$/i;
/** A spreadsheet's error, or a formula that was saved without its value. */
const BROKEN = /^(#[A-Z/0]+[!?]|#N\/A|#NV|##+|=[^"=\s].*)$/;

/** As in "2 rooms": an amount, though we cannot tell how much. */
const WITH_WORD = /^-?\d[\d.,]* ?\p{Ll}{1,10}$/u;

/** The cells of one column, read as numbers. What 1,234 means is settled when all are in. */
export class NumberColumn extends Values {
  readonly name: string;
  numbers = 0;
  hasPercent = false;
  /** The first cell that leaves no doubt of each decimal mark. */
  readonly sure: Partial<Record<Mark, Seen>> = {};

  private readonly texts = { words: 0, unknown: 0, broken: 0 };
  /** The cells that are no numbers, for as long as those may all be in summary rows. */
  private listed: (Seen & { k: number; kind: "words" | "unknown" | "broken" })[] = [];
  private firstUnlisted: Seen | undefined;
  private readonly spelling = new Spelling();
  private readonly unsure: Partial<Record<Mark, Seen>> = {};
  /** The unsure cells: k, or ~k for a percentage. */
  private readonly doubts = { point: [] as number[], comma: [] as number[] };
  private readonly units = new Map<string, Seen>();

  constructor(name: string) {
    super();
    this.name = name;
  }

  /** Gives false for a cell that is no number, which then counts as 0. */
  add(k: number, cell: Cell, row: number): boolean {
    if (cell === "") return false;
    if (this.addIfNumber(k, cell, row)) return true;
    this.addText(k, cell, row);
    return false;
  }

  /** A cell that is no number leaves no trace. */
  addIfNumber(k: number, cell: Cell, row: number): boolean {
    const { spelling } = this;
    if (!spelling.read(cell)) return false;
    this.numbers++;
    this.set(k, spelling.value);
    const { mark, unit, isPercent } = spelling;
    if (isPercent) this.hasPercent = true;
    if (unit) this.addUnit(unit, cell, row);
    if (mark === undefined) return true;
    if (spelling.isUnsure) {
      this.unsure[mark] ??= { row, cell };
      this.doubts[mark].push(isPercent ? ~k : k);
    } else if (mark === "point") this.sure.point ??= { row, cell };
    else this.sure.comma ??= { row, cell };
    return true;
  }

  addUnit(unit: string, cell: Cell, row: number): void {
    if (this.units.size < 2 && !this.units.has(unit)) this.units.set(unit, { row, cell });
  }

  addText(k: number, cell: Cell, row: number): void {
    const text = typeof cell === "string" ? cell.trim() : "a date";
    if (text === "" || DASH.test(text)) return;
    const isBroken = BROKEN.test(text) || WITH_WORD.test(text);
    const kind = isBroken ? "broken" : UNKNOWN.test(text) ? "unknown" : "words";
    this.texts[kind]++;
    if (this.firstUnlisted) return;
    if (this.listed.length < 1000 + 0.8 * k) this.listed.push({ k, row, cell, kind });
    else this.firstUnlisted = { row, cell };
  }

  /** Takes back the texts of rows that turned out to be no orders. */
  forget(places: ReadonlySet<number>): void {
    for (const { k, kind } of this.listed) if (places.has(k)) this.texts[kind]--;
    this.listed = this.listed.filter(({ k }) => !places.has(k));
  }

  get firstText(): Seen | undefined {
    return this.listed[0] ?? this.firstUnlisted;
  }

  /** A few words among numbers are faults. A few numbers among words are words too. */
  get isText(): boolean {
    const { words, unknown, broken } = this.texts;
    const meant = this.numbers + broken;
    return meant === 0 ? words + unknown > 0 : words > meant + unknown;
  }

  /** `advice` ends the message about a cell that is no number. */
  check(sheet: Sheet, advice = ""): void {
    const { firstText, name } = this;
    if (firstText) {
      const cause = textOf(firstText.cell).startsWith("=")
        ? "is a formula with no value, since it was never calculated; open the file in a spreadsheet and save it again"
        : "is not a number";
      refuse(sheet, firstText.row, `${shown(firstText)} ${cause}${advice}`, name);
    }
    const [one, other] = this.units.values();
    if (other) {
      const cause = `${shown(other)} is in another unit than ${shown(one)} in row ${one.row}`;
      refuse(sheet, other.row, cause + advice, name);
    }
  }

  /** Reads the unsure cells by the mark given, else the column's, else `usual`, the file's. */
  settle(
    sheet: Sheet,
    showSetting: ShowSetting,
    given: Mark | undefined,
    usual: Mark | undefined,
  ): void {
    const { name, sure, unsure } = this;
    const contrary = given && sure[otherMark(given)];
    if (contrary) {
      refuse(
        sheet,
        contrary.row,
        `${shown(contrary)} does not fit ${showSetting("decimal", given)}`,
        name,
      );
    }
    if (sure.point && sure.comma) {
      const [one, other] = [sure.point, sure.comma].sort((a, b) => a.row - b.row);
      const cause = `${shown(other)} has another decimal mark than ${shown(one)} in row ${one.row}`;
      refuse(sheet, other.row, cause, name);
    }
    const mark = given ?? this.ownMark ?? usual;
    const doubt = unsure.comma ?? unsure.point;
    if (!doubt) return;
    if (!mark) {
      const own = unsure.comma ? "comma" : "point";
      const cause =
        `the ${own} in ${shown(doubt)} may mark decimals or thousands; ` +
        `give ${showSetting("decimal", own)} for decimals, or ${showSetting("decimal", otherMark(own))} for thousands`;
      refuse(sheet, doubt.row, cause, name);
    }
    this.readThousands(mark, this);
  }

  /** The values as they would be with this decimal mark. The column stays as it is. */
  under(mark: Mark): Values {
    return this.doubts[otherMark(mark)].length > 0 ? this.readThousands(mark, this.copy()) : this;
  }

  private readThousands(mark: Mark, values: Values): Values {
    for (const at of this.doubts[otherMark(mark)]) {
      if (at >= 0) values.set(at, Math.round(values.get(at) * 1000));
      else values.set(~at, Math.round(values.get(~at) * 100_000) / 100);
    }
    return values;
  }

  get ownMark(): Mark | undefined {
    return this.sure.point ? "point" : this.sure.comma && "comma";
  }

  get hasUnsureComma(): boolean {
    return this.unsure.comma !== undefined;
  }

  get unsurePoint(): Seen | undefined {
    return this.unsure.point;
  }
}

/** The columns' values before their marks are settled, which takes knowing the orders. */
export function guessMarks(
  columns: readonly NumberColumn[],
  { separator }: Sheet,
  given: Mark | undefined,
): Values[] {
  const usual =
    columns.find(({ ownMark }) => ownMark)?.ownMark ?? (separator === ";" ? "comma" : "point");
  return columns.map((column) => column.under(given ?? column.ownMark ?? usual));
}

/** Settles the decimal mark of every column, and gives notes on what was assumed. */
export function settleMarks(
  columns: readonly NumberColumn[],
  sheet: Sheet,
  showSetting: ShowSetting,
  given: Mark | undefined,
): string[] {
  const notes: string[] = [];
  const marks = (["point", "comma"] as const).filter((mark) => columns.some((c) => c.sure[mark]));
  let usual = marks.length === 1 ? marks[0] : undefined;
  // Plain text has a decimal point. Semicolons are the sign of a locale where it may not.
  const isPlain = sheet.separator === "," || sheet.separator === "\t";
  if (marks.length === 0 && isPlain && !columns.some((column) => column.hasUnsureComma)) {
    usual = "point";
    const doubt = columns.find((column) => column.unsurePoint)?.unsurePoint;
    if (doubt && !given) {
      notes.push(
        `the point in ${shown(doubt)} is read as a decimal one; ${showSetting("decimal", "comma")} makes it part thousands.`,
      );
    }
  }
  for (const column of columns) column.settle(sheet, showSetting, given, usual);
  const percent = columns.filter((column) => column.hasPercent).map(({ name }) => name);
  if (percent.length > 0) notes.push(`50% counts as 0.5 in ${percent.join(", ")}.`);
  return notes;
}
