import { type Cell, textOf } from "../columns/sheet.ts";

export type Mark = "point" | "comma";

export const otherMark = (mark: Mark): Mark => (mark === "point" ? "comma" : "point");

/** A number as people write it. One object serves every cell of a column. */
export class Spelling {
  /** Where it is unsure, with its mark taken as the decimal one. */
  value = 0;
  /** The decimal mark that it shows. */
  mark: Mark | undefined;
  /** As in 1,234: its mark may part thousands instead. */
  isUnsure = false;
  /** A currency, or a measure such as kg. */
  unit = "";
  isPercent = false;
  /** What stood around the digits of the last cell that had anything there. */
  private last: { before: string; after: string; dress: Dress } | undefined;

  /** Whether the cell is a number. */
  read(cell: Cell): boolean {
    this.mark = undefined;
    this.isUnsure = false;
    this.unit = "";
    this.isPercent = false;
    if (typeof cell === "object") return false;
    if (typeof cell === "number") this.value = cell;
    else if (
      !(
        this.readLong(cell) ||
        this.readPlain(cell) ||
        this.readLikeLast(cell) ||
        this.readDressed(cell)
      )
    )
      return false;
    return Number.isFinite(this.value);
  }

  /** A double as programs print it. The point rules out "0x10" and the like. */
  private readLong(text: string): boolean {
    if (text.length <= 16 || !isDigitAt(text, text.length - 1) || text[0] < "-") return false;
    this.value = Number(text);
    if (Number.isNaN(this.value) || !text.includes(".")) return false;
    this.mark = "point";
    return true;
  }

  /** Digits, with a minus and one mark at most. Nearly every cell ends here. */
  private readPlain(text: string): boolean {
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let whole = 0;
    let markAt = -1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
      else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = at;
      else return false;
    }
    const digits = text.length - start - (markAt < 0 ? 0 : 1);
    if (digits === 0) return false;
    const decimals = markAt < 0 ? 0 : text.length - markAt - 1;
    if (markAt >= 0) {
      this.mark = text.charCodeAt(markAt) === POINT ? "point" : "comma";
      this.isUnsure =
        decimals === 3 && digits > 3 && digits <= 6 && text.charCodeAt(start) !== ZERO;
    }
    // Up to 15 digits both numbers are exact, so their quotient is rounded as `Number` rounds.
    if (digits <= 15) this.value = (start ? -whole : whole) / TENS[decimals];
    else this.value = Number(this.mark === "comma" ? text.replace(",", ".") : text);
    return true;
  }

  private readLikeLast(cell: string): boolean {
    if (!this.last) return false;
    const { before, after, dress } = this.last;
    if (!(cell.length <= LONGEST && cell.startsWith(before) && cell.endsWith(after))) return false;
    const digits = cell.slice(before.length, cell.length - after.length);
    if (!(isDigitAt(digits, 0) && isDigitAt(digits, digits.length - 1))) return false;
    if (!this.readDigits(digits)) return false;
    this.unit = dress.unit;
    if (dress.isNegative) this.value = -this.value;
    return true;
  }

  private readDressed(cell: string): boolean {
    if (!/[\d０-９]/.test(cell)) return false;
    const text = /[^ -~]/.test(cell) ? inAscii(textOf(cell)) : cell.trim();
    if (this.readPlain(text)) return true;
    const parts = text.length <= LONGEST ? DRESSED.exec(text) : null;
    // In 12,- and 12.- the dash stands for no cents.
    const isWhole = parts && /[.,]$/.test(parts[2]);
    const dress = parts && dressOf(parts[1], isWhole ? parts[4].replace(/^-+/, "") : parts[4]);
    if (!(dress && this.readDigits(parts[2]))) return false;
    this.unit = dress.unit;
    this.isPercent = dress.isPercent;
    if (parts[3] || dress.isPercent) {
      const digits = this.mark === "comma" ? /[^\d,]/g : /[^\d.]/g;
      const plain = parts[2].replace(this.mark ? digits : /\D/g, "").replace(",", ".");
      this.value = Number(`${plain}e${Number(parts[3] ?? 0) - (dress.isPercent ? 2 : 0)}`);
      this.isUnsure &&= !parts[3];
    } else {
      const [, before, after] = /^([^\p{N}.,]*)\d(?:.*\d)?([^\p{N}.,]*)$/u.exec(cell) ?? [];
      if (before !== undefined) this.last = { before, after, dress };
    }
    if (dress.isNegative) this.value = -this.value;
    return true;
  }

  private readDigits(text: string): boolean {
    if (this.readPlain(text)) return true;
    const parts = GROUPED.exec(text);
    if (!parts) return false;
    const { 1: whole, 2: separator, 3: mark, 4: decimals = "" } = parts;
    if (separator === mark) return false;
    if (mark === "." || separator === ",") this.mark = "point";
    else if (mark === "," || separator === ".") this.mark = "comma";
    let all = 0;
    for (let at = 0; at < text.length; at++) {
      if (isDigitAt(text, at)) all = all * 10 + (text.charCodeAt(at) - ZERO);
    }
    this.value =
      all < TENS[15]
        ? all / TENS[decimals.length]
        : Number(`${whole.replaceAll(separator, "")}.${decimals}`);
    return true;
  }
}

const [COMMA, MINUS, POINT, ZERO] = [...",-.0"].map((sign) => sign.charCodeAt(0));
const TENS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const LONGEST = 100;

export function isDigitAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= ZERO && code <= ZERO + 9;
}

/** What stands before the digits, the digits, an exponent, and what follows. */
const DRESSED = /^(\D*?)((?<!\p{L})[.,]\d+|\d(?:[\d.,'’_\s]*\d)?[.,]?)(?:e([+-]?\d+))?(\D*)$/iu;
/** In threes, or in India's twos before the last three. */
const GROUPED =
  /^([1-9]\d{0,2}(?=([.,'’_\s]))(?:(?:\2\d{3})*|(?:\2\d{2})+)\2\d{3})(?:([.,])(\d*))?$/;

/** Typographic dashes, and the wide digits and signs of East Asian keyboards. */
function inAscii(text: string): string {
  return text.replace(/[−–]/g, "-").replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize("NFKC"));
}

/** Not "k" or "m", which may multiply the number. */
const MEASURE = /^(kg|g|t|lbs?|km|h|hrs?|min|[kM]Wh?|[MGT]B|m²|m³|pcs)$/;
const SIGNS: Readonly<Record<string, string>> = { "€": "EUR", $: "USD", US$: "USD", "£": "GBP" };
const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|\p{Sc}[A-Z]{2}|kr\.?|zł|Kč|S?Fr\.?|Ft|lei|Rs\.?|руб\.?|円|元)$/u;
let codes: ReadonlySet<string> | undefined;

interface Dress {
  readonly unit: string;
  readonly isPercent: boolean;
  readonly isNegative: boolean;
}

const dresses = new Map<string, Dress | undefined>();

/** A column repeats the same few, so they are remembered. */
function dressOf(before: string, after: string): Dress | undefined {
  const around = `${before}0${after}`;
  if (dresses.size > 1000) dresses.clear();
  if (!dresses.has(around)) dresses.set(around, readDress(around.replace(/\s/g, "")));
  return dresses.get(around);
}

function readDress(around: string): Dress | undefined {
  // A spreadsheet's ways to keep a number as text.
  const bare = around.replace(/^'|^="(.*)"$/, "$1");
  const signs = bare.replace(/[^-+()0]/g, "");
  const [before, after] = bare.replace(/[-+()]/g, "").split("0");
  const unit = before + after;
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  const isKnown =
    unit === "" ||
    unit === "%" ||
    CURRENCY.test(unit) ||
    codes.has(unit) ||
    (!before && MEASURE.test(unit));
  if (!isKnown || (before && after) || !["0", "+0", "-0", "0-", "(0)"].includes(signs)) {
    return undefined;
  }
  return {
    unit: unit === "%" ? "" : (SIGNS[unit] ?? unit),
    isPercent: unit === "%",
    isNegative: /[-(]/.test(signs),
  };
}

export const isNumber = (cell: Cell | undefined): boolean => new Spelling().read(cell ?? "");
