/** A workbook's date, as milliseconds from 1970 in the local time that it shows. */
export interface DateField {
  readonly milliseconds: number;
}

/** What a table holds in one row and column. In a text file, every field is a string. */
export type Field = string | number | DateField;

export function isBlank(field: Field | undefined): boolean {
  return field === undefined || (typeof field === "string" && field.trim() === "");
}

/** Gives a field as one line, without the zero-width characters that come with pasted text. */
export function toText(field: Field | undefined = ""): string {
  if (typeof field === "object") return toIsoDate(field.milliseconds);
  return String(field)
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, "")
    .replace(/[\t\n\r\u00A0\u202F]+/g, " ")
    .trim();
}

export function toIsoDate(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/T00:00:00.000Z|(.000)?Z/, "");
}
