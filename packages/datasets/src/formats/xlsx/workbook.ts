import { posix } from "node:path";
import { InputError, LIMITS } from "@regretlab/base";
import { EXCEL_EPOCH, EXCEL_EPOCH_1904 } from "../../fields/dates.ts";
import { NumberParser } from "../../fields/numbers.ts";
import { Archive, type Attributes, decodeEntities } from "./archive.ts";

export interface Worksheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** Everything in a workbook except the cells of its worksheets. */
export interface Workbook {
  readonly file: string;
  readonly archive: Archive;
  readonly worksheets: readonly Worksheet[];
  readonly strings: readonly string[];
  /** Each style's number format. */
  readonly formats: readonly NumberFormat[];
  /** False if the program that wrote the file left the formulas for a spreadsheet to calculate. */
  readonly isCalculated: boolean;
  readonly epoch: number;
}

export interface NumberFormat {
  /** It shows a number as a date or a time of day. */
  readonly isDate: boolean;
  /** The currency or unit that it shows beside a number, as written and by its standard name. */
  readonly symbol: string;
  readonly unit: string;
}

interface Relationship {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

export async function openWorkbook(bytes: Buffer, file: string): Promise<Workbook> {
  const archive = await Archive.open(bytes, file);
  const main = (await readRelationships(archive, "")).find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  if (!archive.has(path) || !/workbook[^/]*\.xml$/i.test(path)) {
    const kind = archive.has("content.xml")
      ? "an OpenDocument file"
      : "a zip file with no xlsx workbook";
    throw new InputError(`${file}: it is ${kind}; save the table as .xlsx or CSV`);
  }
  const relationships = await readRelationships(archive, path);
  const worksheets: Worksheet[] = [];
  let epoch = EXCEL_EPOCH;
  let isCalculated = true;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "workbookPr" && isTrue(attributes().date1904)) epoch = EXCEL_EPOCH_1904;
      if (tag === "calcPr") {
        const { fullCalcOnLoad, calcOnSave = "1", calcCompleted = "1" } = attributes();
        isCalculated = !isTrue(fullCalcOnLoad) && isTrue(calcOnSave) && isTrue(calcCompleted);
      }
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      const link = relationships.find((one) => one.id === id && one.type === "worksheet");
      const isHidden = state !== "visible";
      if (link) worksheets.push({ name: decodeEntities(name), path: link.path, isHidden });
      archive.checkLimit("the number of sheets", worksheets.length, LIMITS.sheets);
    },
  });
  const part = (type: string): string | undefined =>
    relationships.find((link) => link.type === type && archive.has(link.path))?.path;
  const [strings, styles] = [part("sharedStrings"), part("styles")];
  return {
    file,
    archive,
    worksheets,
    strings: strings ? await readSharedStrings(archive, strings) : [],
    formats: styles ? await readNumberFormats(archive, styles) : [],
    isCalculated,
    epoch,
  };
}

export const isTrue = (value: Attributes[string]): boolean => value === "1" || value === "true";

async function readRelationships(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const path = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const relationships: Relationship[] = [];
  if (!archive.has(path)) return relationships;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag !== "Relationship" || relationships.length > LIMITS.workbookParts) return;
      const { Id: id, Type = "", Target = "" } = attributes();
      relationships.push({
        id,
        type: posix.basename(Type),
        path: posix.resolve("/", folder, Target).slice(1),
      });
    },
  });
  return relationships;
}

/** Joins the runs of a rich text, without the phonetic guides that Japanese Excel adds. */
export class RichText {
  private text = "";
  private isInText = false;
  private isPhonetic = false;

  onTag(tag: string, isOpen: boolean): void {
    if (tag === "t") this.isInText = isOpen;
    else if (tag === "rPh") this.isPhonetic = isOpen;
  }

  onText(text: string): void {
    if (this.isInText && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  await archive.visit(path, {
    open: (tag) => richText.onTag(tag, true),
    text: (text) => richText.onText(text),
    close(tag) {
      richText.onTag(tag, false);
      if (tag === "si") strings.push(richText.take());
    },
  });
  return strings;
}

async function readNumberFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const styles: number[] = [];
  let isInCellStyles = false;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "cellXfs") isInCellStyles = true;
      else if (tag === "xf" && isInCellStyles) styles.push(Number(attributes().numFmtId ?? 0));
      else if (tag === "numFmt" && styles.length === 0) {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), parseNumberFormat(decodeEntities(formatCode.slice(0, 500))));
      }
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  const [date, dollars, plain] = ["d", "$0", "0"].map(parseNumberFormat);
  const builtIn = (id: number): NumberFormat =>
    isBuiltInDate(id) ? date : BUILT_IN_DOLLARS.includes(id) ? dollars : plain;
  return styles.map((id) => custom.get(id) ?? builtIn(id));
}

function parseNumberFormat(code: string): NumberFormat {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, "");
  const isDate = /[dmyhs]/i.test(bare) && !/[#?]|(?<![.0])0/.test(bare);
  // A symbol may stand in a tag such as [$€-407], in quotes, after backslashes, or alone.
  const tagged = /\[\$([^\]-]+)/.exec(code)?.[1];
  const literal = code.split(";")[0].replace(/[_*].|\[[^\]]*\]|General|[\\"#?\d.,()\s+-]/gi, "");
  const symbol = tagged ?? literal;
  const parser = new NumberParser();
  const unit = parser.parse(`1 ${symbol}`) ? parser.unit : (tagged ?? "");
  return { isDate, symbol, unit: isDate ? "" : unit };
}

// ECMA-376, part 1, section 18.8.30 lists the built-in number formats.
const BUILT_IN_DOLLARS = [5, 6, 7, 8, 42, 44];
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) ||
  (id >= 27 && id <= 36) ||
  (id >= 45 && id <= 47) ||
  (id >= 50 && id <= 58);
