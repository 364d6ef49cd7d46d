import { type Affixes, parseAffixes } from "./affixes.ts";
import { type Field, toText } from "./field.ts";

export type DecimalSeparator = "point" | "comma";

const [COMMA, MINUS, POINT, ZERO] = [...",-.0"].map((sign) => sign.charCodeAt(0));
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const MAX_LENGTH = 100;

/** Captures the prefix, the digits, the exponent and the suffix. */
const AFFIXED = /^(\D*?)((?<!\p{L})[.,]\d+|\d(?:[\d.,'’_\s]*\d)?[.,]?)(?:e([+-]?\d+))?(\D*)$/iu;
/** Digits are grouped in threes, or as in India in twos before the last three. */
const GROUPED =
  /^([1-9]\d{0,2}(?=([.,'’_\s]))(?:(?:\2\d{3})*|(?:\2\d{2})+)\2\d{3})(?:([.,])(\d*))?$/;

/** Parses a number in any locale. The result is left in its members, so that nothing is allocated. */
export class NumberParser {
  /** In an ambiguous number, the separator is taken as a decimal one. */
  value = 0;
  /** The decimal separator, if the number shows one. */
  separator: DecimalSeparator | undefined;
  /** The separator may group thousands instead, as in 1,234. */
  isAmbiguous = false;
  unit = "";
  isPercent = false;
  private last: { prefix: string; suffix: string; affixes: Affixes } | undefined;

  /** Gives false if the field is not a number. */
  parse(field: Field): boolean {
    this.separator = undefined;
    this.isAmbiguous = false;
    this.unit = "";
    this.isPercent = false;
    if (typeof field === "object") return false;
    if (typeof field === "number") this.value = field;
    else if (!this.parseText(field)) return false;
    return Number.isFinite(this.value);
  }

  /** The first three are fast paths for the last. */
  private parseText(text: string): boolean {
    return (
      this.parseDouble(text) ||
      this.parsePlain(text) ||
      this.parseLikeLast(text) ||
      this.parseAffixed(text)
    );
  }

  /** Parses a double as programs print it. Asking for a point rules out hexadecimal numbers. */
  private parseDouble(text: string): boolean {
    if (text.length <= 16 || !isDigitAt(text, text.length - 1) || text[0] < "-") return false;
    this.value = Number(text);
    if (Number.isNaN(this.value) || !text.includes(".")) return false;
    this.separator = "point";
    return true;
  }

  /** Parses digits with at most a minus and one separator, which covers nearly every field. */
  private parsePlain(text: string): boolean {
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let whole = 0;
    let separatorAt = -1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
      else if (separatorAt < 0 && (code === POINT || code === COMMA)) separatorAt = at;
      else return false;
    }
    const digits = text.length - start - (separatorAt < 0 ? 0 : 1);
    if (digits === 0) return false;
    const decimals = separatorAt < 0 ? 0 : text.length - separatorAt - 1;
    if (separatorAt >= 0) {
      this.separator = text.charCodeAt(separatorAt) === POINT ? "point" : "comma";
      this.isAmbiguous =
        decimals === 3 && digits > 3 && digits <= 6 && text.charCodeAt(start) !== ZERO;
    }
    // Up to 15 digits both numbers are exact, so their quotient is rounded as `Number` rounds.
    if (digits <= 15) this.value = (start ? -whole : whole) / POWERS_OF_TEN[decimals];
    else this.value = Number(text.replace(",", "."));
    return true;
  }

  /** Parses a number that has the same prefix and suffix as the last one that had any. */
  private parseLikeLast(text: string): boolean {
    if (!this.last || text.length > MAX_LENGTH) return false;
    const { prefix, suffix, affixes } = this.last;
    if (!(text.startsWith(prefix) && text.endsWith(suffix))) return false;
    const digits = text.slice(prefix.length, text.length - suffix.length);
    if (!(isDigitAt(digits, 0) && isDigitAt(digits, digits.length - 1))) return false;
    if (!this.parseGrouped(digits)) return false;
    this.unit = affixes.unit;
    if (affixes.isNegative) this.value = -this.value;
    return true;
  }

  private parseAffixed(field: string): boolean {
    if (!/[\d０-９]/.test(field)) return false;
    const text = /[^ -~]/.test(field) ? toAscii(toText(field)) : field.trim();
    if (this.parsePlain(text)) return true;
    const parts = text.length <= MAX_LENGTH && AFFIXED.exec(text);
    if (!parts) return false;
    const { 1: before, 2: digits, 3: exponent, 4: after } = parts;
    // In 12,- and 12.- the dash means no cents, and is not a minus.
    const affixes = parseAffixes(before, /[.,]$/.test(digits) ? after.replace(/^-+/, "") : after);
    if (!(affixes && this.parseGrouped(digits))) return false;
    this.unit = affixes.unit;
    this.isPercent = affixes.isPercent;
    if (exponent || affixes.isPercent) {
      // Scaling the value would round twice, so the exponent goes into the text.
      const others = this.separator === "comma" ? /[^\d,]/g : /[^\d.]/g;
      const plain = digits.replace(others, "").replace(",", ".");
      this.value = Number(`${plain}e${Number(exponent ?? 0) - (affixes.isPercent ? 2 : 0)}`);
      this.isAmbiguous &&= !exponent;
    } else {
      const [, prefix, suffix] = /^([^\p{N}.,]*)\d(?:.*\d)?([^\p{N}.,]*)$/u.exec(field) ?? [];
      if (prefix !== undefined) this.last = { prefix, suffix, affixes };
    }
    if (affixes.isNegative) this.value = -this.value;
    return true;
  }

  /** Parses digits that may have thousands separators. */
  private parseGrouped(text: string): boolean {
    if (this.parsePlain(text)) return true;
    const parts = GROUPED.exec(text);
    if (!parts) return false;
    const { 1: whole, 2: thousands, 3: decimal, 4: decimals = "" } = parts;
    if (thousands === decimal) return false;
    if (decimal === "." || thousands === ",") this.separator = "point";
    else if (decimal === "," || thousands === ".") this.separator = "comma";
    this.value = Number(`${whole.replaceAll(thousands, "")}.${decimals}`);
    return true;
  }
}

export const isNumber = (field: Field | undefined): boolean =>
  new NumberParser().parse(field ?? "");

export function isDigitAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= ZERO && code <= ZERO + 9;
}

/** Replaces typographic dashes, and the full-width digits and signs of East Asian keyboards. */
function toAscii(text: string): string {
  return text.replace(/[−–]/g, "-").replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize("NFKC"));
}
