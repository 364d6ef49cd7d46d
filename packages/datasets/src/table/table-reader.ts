import { LIMITS, overLimit } from "@regretlab/base";
import { Values } from "../columns/float-list.ts";
import { type Header, readHeader } from "../columns/header.ts";
import { NumberColumn, UNKNOWN } from "../columns/number-column.ts";
import { asFlag, type ShowSetting, type TableOptions } from "../columns/settings.ts";
import { type Cell, isBlank, refuse, type Sheet, textOf } from "../columns/sheet.ts";
import { TimeColumn } from "../columns/time-column.ts";
import { readDate } from "../fields/dates.ts";
import { isNumber } from "../fields/numbers.ts";
import { LEADING, RowMarks } from "../totals/row-features.ts";

interface Shape {
  readonly row: number;
  readonly length: number;
}

/** A formula over a stretch of one column, which was saved without its value. */
const OVER_ROWS = /^=[A-Z]+\((\d+, ?)?\$?([A-Z]+)\$?\d+:\$?\2\$?\d+\)$/;

/** Takes the rows under a header one by one, and keeps only their numbers. */
export class Rows {
  readonly sheet: Sheet;
  readonly options: TableOptions;
  readonly showSetting: ShowSetting;
  readonly header: Header;
  count = 0;
  /** Each row's number in the sheet. */
  readonly numbers = new Values();
  readonly marks = new RowMarks();
  /** NaN where the cell is empty. */
  readonly rewards: NumberColumn;
  readonly times: TimeColumn | undefined;
  /** By place in the header. */
  readonly candidates: ReadonlyMap<number, NumberColumn>;
  /** Rows that are no orders, by reason. */
  readonly skipped = new Map<string, number[]>();

  private readonly columns: readonly NumberColumn[];
  /** How many cells each row lacks. */
  private readonly lacking = new Values();
  /** The leading cells of the last row, with 0 for each number however it is written. */
  private readonly texts: Cell[] = [];
  private firstLong: Shape | undefined;
  private hasExact = false;
  private endsEmpty = false;

  constructor(cells: readonly Cell[], row: number, sheet: Sheet, options: TableOptions) {
    this.sheet = sheet;
    this.options = options;
    this.showSetting = options.showSetting ?? asFlag;
    this.header = readHeader(cells, row, sheet, options);
    const { names, reward, time, candidates } = this.header;
    this.rewards = new NumberColumn(names[reward]);
    this.times =
      options.times && time >= 0 ? new TimeColumn(this.header, sheet, options) : undefined;
    this.candidates = new Map(candidates.map((at) => [at, new NumberColumn(names[at])]));
    this.columns = [...this.candidates.values()];
  }

  add(cells: readonly Cell[], row: number): void {
    const { header, columns, rewards } = this;
    if (cells.every(isBlank)) return;
    const k = this.count;
    const reward = cells[header.reward] ?? "";
    const hasReward = rewards.addIfNumber(k, reward, row);
    if (!hasReward) {
      if (this.isRemark(cells, row) || this.isUncalculatedTotal(reward, row)) return;
      rewards.addText(k, reward, row);
      rewards.set(k, Number.NaN);
    }
    this.checkShape(cells, row);
    this.times?.addRow(k, cells, row);
    this.numbers.set(k, row);
    const { texts } = this;
    for (let at = 0; at < LEADING; at++) texts[at] = cells[at];
    if (hasReward && header.reward < LEADING) texts[header.reward] = 0;
    let isIdle = true;
    for (let i = 0; i < columns.length; i++) {
      const at = header.candidates[i];
      if (!columns[i].add(k, cells[at] ?? "", row)) continue;
      isIdle = false;
      if (at < LEADING) texts[at] = 0;
    }
    this.marks.add(k, texts, isIdle);
    const entries = ++this.count * columns.length;
    if (entries > LIMITS.entries)
      refuse(this.sheet, row, overLimit("n × m", entries, LIMITS.entries));
    if (this.count > LIMITS.rows)
      refuse(this.sheet, row, overLimit("the number of rows", this.count, LIMITS.rows));
  }

  skip(row: number, reason: string): true {
    if (!this.skipped.get(reason)?.push(row)) this.skipped.set(reason, [row]);
    return true;
  }

  /** Refuses a summary row, unless the user has asked to leave out such rows. */
  checkSkipped(row: number, why: string, what: string): void {
    const { options, showSetting } = this;
    if (options.totals === "skip") return;
    const cause =
      `${why}, so this looks like ${what}; give ${showSetting("totals", "skip")} to leave it out, ` +
      `or ${showSetting("totals", "keep")} if it is an order`;
    refuse(this.sheet, row, cause, this.rewards.name);
  }

  /** What is wrong with the cells of rows that are no orders does not matter. */
  forget(places: ReadonlySet<number>): void {
    for (const column of [this.rewards, this.times?.numbers, ...this.columns])
      column?.forget(places);
  }

  private isUncalculatedTotal(reward: Cell, row: number): boolean {
    if (this.options.totals === "keep" || !OVER_ROWS.test(textOf(reward))) return false;
    this.checkSkipped(row, "it is a formula over other rows", "a row of totals");
    return this.skip(row, "totals");
  }

  /** A heading, a footnote, units under the header, or the header again, as in files that were joined. */
  private isRemark(cells: readonly Cell[], row: number): boolean {
    if (this.header.names.every((name, at) => name === textOf(cells[at]))) {
      return this.skip(row, "the header again");
    }
    const texts = cells.map((cell) => textOf(cell)).filter(Boolean);
    const isAmount = (text: string): boolean =>
      UNKNOWN.test(text) || /^[#=][A-Z]+[(/!?]/.test(text) || isNumber(text) || !!readDate(text);
    const isAlone = texts.length === 1 && /^\D*$|\p{L}{3}/u.test(texts[0]);
    const isUnits = this.count === 0 && !texts.some((text) => /\d/.test(text));
    if (!texts[0]?.startsWith("# ") && (!(isAlone || isUnits) || texts.some(isAmount)))
      return false;
    return this.skip(row, "only text");
  }

  /** In text, a separator too many or too few moves the cells after it to other columns. */
  private checkShape(cells: readonly Cell[], row: number): void {
    const { names, isChosen } = this.header;
    const { length } = cells;
    const extra = length > names.length ? cells.slice(names.length) : undefined;
    if (!this.sheet.separator) {
      if (isChosen || !extra?.some(isNumber)) return;
      const cause = `a number stands beyond the header's last column; name its column, or give ${this.showSetting("resources", "NAMES")}`;
      refuse(this.sheet, row, cause);
    }
    if (extra && !extra.every(isBlank)) this.refuseShape({ row, length });
    if (extra) this.firstLong ??= { row, length };
    else if (length === names.length) this.hasExact = true;
    else this.lacking.set(this.count, names.length - length);
    if (names.at(-1) && cells[names.length - 1] === "") this.endsEmpty = true;
  }

  /** Once it is known which columns are used. */
  checkShapes(lastUsed: number, places: Uint32Array): void {
    for (const k of places) {
      const length = this.header.names.length - this.lacking.get(k);
      if (length <= lastUsed) this.refuseShape({ row: this.numbers.get(k), length });
    }
    // Where the last cell may be empty, a separator too many is not just a trailing one.
    if (this.firstLong && this.hasExact && this.endsEmpty) this.refuseShape(this.firstLong);
  }

  private refuseShape({ row, length }: Shape): never {
    const width = this.header.names.length;
    const advice =
      length > width && this.sheet.separator === "," ? "; a cell with a comma needs quotes" : "";
    return refuse(
      this.sheet,
      row,
      `the row has ${length} cell${length === 1 ? "" : "s"}, but the header has ${width}${advice}`,
    );
  }
}
