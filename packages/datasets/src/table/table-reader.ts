import { counted, LIMITS, overLimit } from "@regretlab/base";
import { FloatList } from "../columns/float-list.ts";
import { type Head, type Header, readHeader } from "../columns/header.ts";
import { MISSING_VALUE, NumberColumn } from "../columns/number-column.ts";
import { refuse, type Sheet } from "../columns/sheet.ts";
import { TimeColumn } from "../columns/time-column.ts";
import { parseDate } from "../fields/dates.ts";
import { type Field, isBlank, toText } from "../fields/field.ts";
import { isNumber } from "../fields/numbers.ts";
import { LEADING_FIELDS, RowFeatures } from "../totals/row-features.ts";

/** This matches a formula over part of one column, such as =SUM(B2:B9), that has no saved value. */
const COLUMN_FORMULA = /^=[A-Z]+\((\d+, ?)?\$?([A-Z]+)\$?\d+:\$?\2\$?\d+\)$/;

/**
 * Takes a table's rows one at a time from the reader of any format, and keeps only their numbers.
 * The rows that it keeps have the indices k = 0, 1, and so on.
 */
export class TableReader {
  readonly sheet: Sheet;
  readonly header: Header;
  count = 0;
  readonly rowNumbers = new FloatList();
  readonly features = new RowFeatures();
  /** An empty reward is NaN. */
  readonly rewards: NumberColumn;
  readonly times: TimeColumn | undefined;
  /** The columns that may be resources, by their index in the header. */
  readonly candidates: ReadonlyMap<number, NumberColumn>;
  /** The numbers of the rows that were left out, by reason. */
  readonly skipped = new Map<string, number[]>();

  private readonly columns: readonly NumberColumn[];
  private readonly missingFields = new FloatList();
  /** The current row's leading fields, with 0 for each number, so that "80 EUR" is not a label. */
  private readonly leading: Field[] = [];
  private firstLongRow: [row: number, length: number] | undefined;
  private hasExactRow = false;
  private hasEmptyLastField = false;

  constructor(head: Head, sheet: Sheet) {
    this.sheet = sheet;
    this.header = readHeader(head, sheet);
    const { names, reward, time, candidates } = this.header;
    this.rewards = new NumberColumn(names[reward]);
    this.times = sheet.options.times && time >= 0 ? new TimeColumn(this.header, sheet) : undefined;
    this.candidates = new Map(candidates.map((at) => [at, new NumberColumn(names[at])]));
    this.columns = [...this.candidates.values()];
  }

  /** Gives true if the row is kept. */
  add(fields: readonly Field[], row: number): boolean {
    const { sheet, header, columns, rewards, leading, count: k } = this;
    if (row <= header.row || fields.every(isBlank)) return false;
    const reward = fields[header.reward] ?? "";
    const hasReward = rewards.addIfNumber(k, reward, row);
    if (!hasReward) {
      const reason = this.findReasonToSkip(fields, row);
      if (reason) {
        this.skip(row, reason);
        return false;
      }
      rewards.addText(k, reward, row);
      rewards.set(k, Number.NaN);
    }
    this.checkLength(fields, row);
    this.times?.addRow(k, fields, row);
    this.rowNumbers.set(k, row);
    for (let at = 0; at < LEADING_FIELDS; at++) leading[at] = fields[at];
    if (hasReward && header.reward < LEADING_FIELDS) leading[header.reward] = 0;
    let hasOnlyReward = true;
    for (let i = 0; i < columns.length; i++) {
      const at = header.candidates[i];
      if (!columns[i].add(k, fields[at] ?? "", row)) continue;
      hasOnlyReward = false;
      if (at < LEADING_FIELDS) leading[at] = 0;
    }
    this.features.add(k, leading, hasOnlyReward);
    const count = ++this.count;
    const entries = count * columns.length;
    if (entries > LIMITS.entries) refuse(sheet, row, overLimit("n × m", entries, LIMITS.entries));
    if (count > LIMITS.rows)
      refuse(sheet, row, overLimit("the number of rows", count, LIMITS.rows));
    return true;
  }

  skip(row: number, reason: string): void {
    if (!this.skipped.get(reason)?.push(row)) this.skipped.set(reason, [row]);
  }

  /** Refuses a summary row, unless the user has asked to leave out such rows. */
  requireSkip(row: number, why: string, what = "a row of totals"): void {
    const { options, show } = this.sheet;
    if (options.totals === "skip") return;
    const cause =
      `${why}, so this looks like ${what}; give ${show("totals", "skip")} to leave it out, ` +
      `or ${show("totals", "keep")} if it is an order`;
    refuse(this.sheet, row, cause, this.rewards.name);
  }

  /** Forgets the text in rows that are not orders, where it is no error. */
  forget(indices: ReadonlySet<number>): void {
    for (const one of [this.rewards, this.times?.numbers, ...this.columns]) one?.forget(indices);
  }

  /** A row with no reward may be a repeated header, a footnote, a row of units or a total. */
  private findReasonToSkip(fields: readonly Field[], row: number): string | undefined {
    const { names, reward } = this.header;
    if (names.every((name, at) => name === toText(fields[at]))) return "the header again";
    const texts = fields.map(toText).filter(Boolean);
    const isAlone = texts.length === 1 && /^\D*$|\p{L}{3}/u.test(texts[0]);
    const isUnits = this.count === 0 && !texts.some((text) => /\d/.test(text));
    const isComment = texts[0]?.startsWith("# ");
    if (isComment || ((isAlone || isUnits) && !texts.some(isValue))) return "only text";
    const isFormula = COLUMN_FORMULA.test(toText(fields[reward]));
    if (!isFormula || this.sheet.options.totals === "keep") return undefined;
    this.requireSkip(row, "it is a formula over other rows");
    return "totals";
  }

  /** In text, an extra or a missing delimiter moves the later fields into other columns. */
  private checkLength(fields: readonly Field[], row: number): void {
    const { names } = this.header;
    const { delimiter, options, show } = this.sheet;
    const { length } = fields;
    const extra = length > names.length ? fields.slice(names.length) : undefined;
    if (!delimiter) {
      if (options.resources || options.withCapacity || !extra?.some(isNumber)) return;
      const cause = `a number stands beyond the header's last column; name its column, or give ${show("resources", "NAMES")}`;
      refuse(this.sheet, row, cause);
    }
    if (extra && !extra.every(isBlank)) this.refuseLength(row, length);
    if (extra) this.firstLongRow ??= [row, length];
    else if (length === names.length) this.hasExactRow = true;
    else this.missingFields.set(this.count, names.length - length);
    if (names.at(-1) && fields[names.length - 1] === "") this.hasEmptyLastField = true;
  }

  /** A short row is an error only if it lacks a column that is used, which is known at the end. */
  checkLengths(lastUsed: number, kept: Uint32Array): void {
    for (const k of kept) {
      const length = this.header.names.length - this.missingFields.get(k);
      if (length <= lastUsed) this.refuseLength(this.rowNumbers.get(k), length);
    }
    // If the last field can be empty, an extra delimiter may be anywhere in the row.
    const { firstLongRow, hasExactRow, hasEmptyLastField } = this;
    if (firstLongRow && hasExactRow && hasEmptyLastField) this.refuseLength(...firstLongRow);
  }

  private refuseLength(row: number, length: number): never {
    const width = this.header.names.length;
    const cause = `the row has ${counted(length, "cell")}, but the header has ${width}`;
    const mayLackQuotes = length > width && this.sheet.delimiter === ",";
    refuse(this.sheet, row, mayLackQuotes ? `${cause}; a cell with a comma needs quotes` : cause);
  }
}

/** Tells whether the text is a number or a date, or stands in for one. */
function isValue(text: string): boolean {
  const isPlaceholder = MISSING_VALUE.test(text) || /^[#=][A-Z]+[(/!?]/.test(text);
  return isPlaceholder || isNumber(text) || parseDate(text) !== undefined;
}
