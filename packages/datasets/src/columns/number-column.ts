import { type Field, toText } from "../fields/field.ts";
import { type DecimalSeparator, NumberParser } from "../fields/numbers.ts";
import { FloatList } from "./float-list.ts";
import { byRow, type Example, quoteField, refuse, refusePair, type Sheet } from "./sheet.ts";

/** Accountants write a dash for zero. */
const DASH = /^\p{Sc}? *[-–—]{1,2} *\p{Sc}?$/u;
export const MISSING_VALUE = /^(n\/?a|nan|null|none|-?inf(inity)?|\?+|\\N)$/i;
/** This matches a spreadsheet's error, or a formula that was saved without its value. */
const ERROR_VALUE = /^(#[A-Z/0]+[!?]|#N\/A|#NV|##+|=[^"=\s].*)$/;
/** Text such as "2 rooms" is meant as an amount, but its unit is unknown. */
const NUMBER_AND_WORD = /^-?\d[\d.,]* ?\p{Ll}{1,10}$/u;

const OTHER = { point: "comma", comma: "point" } as const;

type TextKind = "words" | "missing" | "invalid";

/** A column that is read as numbers. The meaning of 1,234 is decided once all rows are in. */
export class NumberColumn extends FloatList {
  readonly name: string;
  numberCount = 0;
  hasPercent = false;
  /** For each separator, the first field in which it must be the decimal one. */
  readonly certain: Partial<Record<DecimalSeparator, Example>> = {};
  /** For each separator, the first field in which it may group thousands. */
  readonly ambiguous: Partial<Record<DecimalSeparator, Example>> = {};

  private readonly parser = new NumberParser();
  /** The index k of each ambiguous field, or ~k if it is a percentage. */
  private readonly ambiguousIndices = { point: [] as number[], comma: [] as number[] };
  private readonly units = new Map<string, Example>();
  private readonly textCounts = { words: 0, missing: 0, invalid: 0 };
  /** Text is kept only while there is so little that all of it could be in summary rows. */
  private texts: (Example & { k: number; kind: TextKind })[] = [];
  private firstUnkeptText: Example | undefined;

  constructor(name: string) {
    super();
    this.name = name;
  }

  /** Gives false for a field that is not a number, which then counts as 0. */
  add(k: number, field: Field, row: number): boolean {
    if (field === "") return false;
    if (this.addIfNumber(k, field, row)) return true;
    this.addText(k, field, row);
    return false;
  }

  addIfNumber(k: number, field: Field, row: number): boolean {
    if (!this.parser.parse(field)) return false;
    const { value, separator, isAmbiguous, unit, isPercent } = this.parser;
    this.numberCount++;
    this.set(k, value);
    if (isPercent) this.hasPercent = true;
    if (unit) this.addUnit(unit, field, row);
    if (separator === undefined) return true;
    if (isAmbiguous) {
      this.ambiguous[separator] ??= { row, field };
      this.ambiguousIndices[separator].push(isPercent ? ~k : k);
    } else if (separator === "point") this.certain.point ??= { row, field };
    else this.certain.comma ??= { row, field };
    return true;
  }

  addUnit(unit: string, field: Field, row: number): void {
    if (this.units.size < 2 && !this.units.has(unit)) this.units.set(unit, { row, field });
  }

  addText(k: number, field: Field, row: number): void {
    const text = typeof field === "string" ? field.trim() : "a date";
    if (text === "" || DASH.test(text)) return;
    const isInvalid = ERROR_VALUE.test(text) || NUMBER_AND_WORD.test(text);
    const kind = isInvalid ? "invalid" : MISSING_VALUE.test(text) ? "missing" : "words";
    this.textCounts[kind]++;
    if (this.firstUnkeptText) return;
    if (this.texts.length < 1000 + 0.8 * k) this.texts.push({ k, row, field, kind });
    else this.firstUnkeptText = { row, field };
  }

  /** Forgets the text in rows that turned out not to be orders. */
  forget(indices: ReadonlySet<number>): void {
    for (const { k, kind } of this.texts) if (indices.has(k)) this.textCounts[kind]--;
    this.texts = this.texts.filter(({ k }) => !indices.has(k));
  }

  get firstText(): Example | undefined {
    return this.texts[0] ?? this.firstUnkeptText;
  }

  /** The majority decides, so a few words in a column of numbers are errors. */
  get isText(): boolean {
    const { words, missing, invalid } = this.textCounts;
    const amounts = this.numberCount + invalid;
    return amounts === 0 ? words + missing > 0 : words > amounts + missing;
  }

  /** The decimal separator that the column's own numbers show. */
  get separator(): DecimalSeparator | undefined {
    return this.certain.point ? "point" : this.certain.comma && "comma";
  }

  /** Refuses text and mixed units. The message ends with `advice`. */
  check(sheet: Sheet, advice = ""): void {
    const { firstText, name, units } = this;
    if (firstText) {
      const cause = toText(firstText.field).startsWith("=")
        ? "is a formula with no value, since it was never calculated; open the file in a spreadsheet and save it again"
        : "is not a number";
      refuse(sheet, firstText.row, `${quoteField(firstText)} ${cause}${advice}`, name);
    }
    if (units.size > 1) {
      refusePair(sheet, [...units.values()], "is in another unit than", name, advice);
    }
  }

  /** Rereads the ambiguous fields with the user's separator, else the column's, else `fallback`. */
  resolveSeparator(sheet: Sheet, fallback: DecimalSeparator | undefined): void {
    const { name, certain, ambiguous } = this;
    const { show, options } = sheet;
    const given = options.decimal;
    const contrary = given && certain[OTHER[given]];
    if (contrary) {
      const cause = `${quoteField(contrary)} does not fit ${show("decimal", given)}`;
      refuse(sheet, contrary.row, cause, name);
    }
    if (certain.point && certain.comma) {
      const pair = [certain.point, certain.comma].sort(byRow);
      refusePair(sheet, pair, "has another decimal mark than", name);
    }
    const separator = given ?? this.separator ?? fallback;
    const example = ambiguous.comma ?? ambiguous.point;
    if (separator) this.scaleThousands(separator, this);
    else if (example) {
      const own = ambiguous.comma ? "comma" : "point";
      const cause =
        `the ${own} in ${quoteField(example)} may mark decimals or thousands; ` +
        `give ${show("decimal", own)} for decimals, or ${show("decimal", OTHER[own])} for thousands`;
      refuse(sheet, example.row, cause, name);
    }
  }

  /** Gives the values as they would be with this decimal separator, and leaves the column alone. */
  assume(separator: DecimalSeparator): FloatList {
    return this.ambiguous[OTHER[separator]] ? this.scaleThousands(separator, this.copy()) : this;
  }

  private scaleThousands(separator: DecimalSeparator, values: FloatList): FloatList {
    for (const k of this.ambiguousIndices[OTHER[separator]]) {
      if (k >= 0) values.set(k, Math.round(values.get(k) * 1000));
      else values.set(~k, Math.round(values.get(~k) * 100_000) / 100);
    }
    return values;
  }
}

/** Gives provisional values, since the separators are resolved only once the orders are known. */
export function guessSeparators(columns: readonly NumberColumn[], sheet: Sheet): FloatList[] {
  const shown = columns.find(({ separator }) => separator)?.separator;
  const fallback = shown ?? (sheet.delimiter === ";" ? "comma" : "point");
  return columns.map((one) => one.assume(sheet.options.decimal ?? one.separator ?? fallback));
}

/** Resolves the decimal separator of every column, and gives notes on what was assumed. */
export function resolveSeparators(columns: readonly NumberColumn[], sheet: Sheet): string[] {
  const notes: string[] = [];
  const shown = Object.values(OTHER).filter((one) => columns.some(({ certain }) => certain[one]));
  let fallback = shown.length === 1 ? shown[0] : undefined;
  // Commas and tabs go with a decimal point. Semicolons suggest a locale that may not have one.
  const isPlain = sheet.delimiter === "," || sheet.delimiter === "\t";
  if (shown.length === 0 && isPlain && !columns.some(({ ambiguous }) => ambiguous.comma)) {
    fallback = "point";
    const example = columns.find(({ ambiguous }) => ambiguous.point)?.ambiguous.point;
    if (example && !sheet.options.decimal) {
      notes.push(
        `the point in ${quoteField(example)} is read as a decimal one; ${sheet.show("decimal", "comma")} makes it separate thousands.`,
      );
    }
  }
  for (const column of columns) column.resolveSeparator(sheet, fallback);
  const percent = columns.filter((column) => column.hasPercent).map(({ name }) => name);
  if (percent.length > 0) notes.push(`50% counts as 0.5 in ${percent.join(", ")}.`);
  return notes;
}
