import { posix } from "node:path";
import { InputError, LIMITS, overLimit } from "@regretlab/base";
import { SERIAL_ZERO, SERIAL_ZERO_1904 } from "../../fields/dates.ts";
import { Spelling } from "../../fields/numbers.ts";
import { Archive, type Attributes, unescaped } from "./archive.ts";

export interface Tab {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** All of a workbook but the cells of its sheets. */
export interface Workbook {
  readonly file: string;
  readonly archive: Archive;
  readonly tabs: readonly Tab[];
  readonly strings: readonly string[];
  /** Each style's number format. */
  readonly formats: readonly Format[];
  /** False where the program that wrote it asks a spreadsheet to calculate the formulas. */
  readonly isCalculated: boolean;
  readonly dayZero: number;
}

export interface Format {
  /** It shows a number as a date or a time of day. */
  readonly isDate: boolean;
  /** The currency or measure that it shows beside a number, and the standard name of that. */
  readonly sign: string;
  readonly unit: string;
}

interface Link {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

export async function openWorkbook(bytes: Buffer, file: string): Promise<Workbook> {
  const archive = await Archive.open(bytes, file);
  const main = (await linksOf(archive, "")).find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  if (!archive.has(path) || !/workbook[^/]*\.xml$/i.test(path)) {
    const kind = archive.has("content.xml")
      ? "an OpenDocument file"
      : "a zip file with no xlsx workbook";
    throw new InputError(`${file}: it is ${kind}; save the table as .xlsx or CSV`);
  }
  const links = await linksOf(archive, path);
  const tabs: Tab[] = [];
  let dayZero = SERIAL_ZERO;
  let isCalculated = true;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "workbookPr" && isTrue(attributes().date1904)) dayZero = SERIAL_ZERO_1904;
      if (tag === "calcPr") {
        const { fullCalcOnLoad, calcOnSave = "1", calcCompleted = "1" } = attributes();
        isCalculated = !isTrue(fullCalcOnLoad) && isTrue(calcOnSave) && isTrue(calcCompleted);
      }
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((one) => one.id === id && one.type === "worksheet");
      if (link)
        tabs.push({ name: unescaped(name), path: link.path, isHidden: state !== "visible" });
      if (tabs.length > LIMITS.sheets) {
        throw new InputError(
          `${file}: ${overLimit("the number of sheets", tabs.length, LIMITS.sheets)}`,
        );
      }
    },
  });
  const part = (type: string): string | undefined =>
    links.find((link) => link.type === type && archive.has(link.path))?.path;
  const [strings, styles] = [part("sharedStrings"), part("styles")];
  return {
    file,
    archive,
    tabs,
    strings: strings ? await stringsIn(archive, strings) : [],
    formats: styles ? await formatsIn(archive, styles) : [],
    isCalculated,
    dayZero,
  };
}

export const isTrue = (value: Attributes[string]): boolean => value === "1" || value === "true";

async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const path = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const links: Link[] = [];
  if (!archive.has(path)) return links;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag !== "Relationship" || links.length > LIMITS.workbookParts) return;
      const { Id: id, Type = "", Target = "" } = attributes();
      links.push({
        id,
        type: posix.basename(Type),
        path: posix.resolve("/", folder, Target).slice(1),
      });
    },
  });
  return links;
}

/** Gathers the runs of a text, without the phonetic guides that Japanese Excel adds. */
export class Runs {
  text = "";
  private isInText = false;
  private isInGuide = false;

  mark(tag: string, isOpen: boolean): void {
    if (tag === "t") this.isInText = isOpen;
    else if (tag === "rPh") this.isInGuide = isOpen;
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}

async function stringsIn(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const runs = new Runs();
  await archive.visit(path, {
    open: (tag) => runs.mark(tag, true),
    text: (text) => runs.add(text),
    close(tag) {
      runs.mark(tag, false);
      if (tag === "si") strings.push(runs.take());
    },
  });
  return strings;
}

async function formatsIn(archive: Archive, path: string): Promise<Format[]> {
  const custom = new Map<number, Format>();
  const styles: number[] = [];
  let isInCellStyles = false;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "cellXfs") isInCellStyles = true;
      else if (tag === "xf" && isInCellStyles) styles.push(Number(attributes().numFmtId ?? 0));
      else if (tag === "numFmt" && styles.length === 0) {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), formatOf(unescaped(formatCode.slice(0, 500))));
      }
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  const [date, dollars, plain] = ["d", "$0", "0"].map(formatOf);
  const builtIn = (id: number): Format => {
    if (BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to)) return date;
    return BUILT_IN_DOLLARS.includes(id) ? dollars : plain;
  };
  return styles.map((id) => custom.get(id) ?? builtIn(id));
}

function formatOf(code: string): Format {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, "");
  const isDate = /[dmyhs]/i.test(bare) && !/[#?]|(?<![.0])0/.test(bare);
  // A sign stands in [$€-407], in quotes, after backslashes, or alone.
  const tagged = /\[\$([^\]-]+)/.exec(code)?.[1];
  const literal = code.split(";")[0].replace(/[_*].|\[[^\]]*\]|General|[\\"#?\d.,()\s+-]/gi, "");
  const sign = tagged ?? literal;
  const spelling = new Spelling();
  const unit = spelling.read(`1 ${sign}`) ? spelling.unit : (tagged ?? "");
  return { isDate, sign, unit: isDate ? "" : unit };
}

const BUILT_IN_DOLLARS = [5, 6, 7, 8, 42, 44];
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
