import { posix } from "node:path";
import { InputError } from "../input-error.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { Archive, type Attributes, unescaped } from "./archive.ts";
import { SERIAL_ZERO } from "./dates.ts";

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
  /** For each style, whether it shows a number as a date or a time of day. */
  readonly isDate: readonly boolean[];
  readonly dayZero: number;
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
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "workbookPr" && isTrue(attributes().date1904)) dayZero = Date.UTC(1904, 0, 1);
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
    isDate: styles ? await dateStylesIn(archive, styles) : [],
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

async function dateStylesIn(archive: Archive, path: string): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const styles: number[] = [];
  let isInCellStyles = false;
  await archive.visit(path, {
    open(tag, attributes) {
      if (tag === "cellXfs") isInCellStyles = true;
      else if (tag === "xf" && isInCellStyles) styles.push(Number(attributes().numFmtId ?? 0));
      else if (tag === "numFmt" && styles.length === 0) {
        const { numFmtId, formatCode = "" } = attributes();
        const code = unescaped(formatCode.slice(0, 500)).replace(
          /"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi,
          "",
        );
        custom.set(Number(numFmtId), /[dmyhs]/i.test(code) && !/[#?]|(?<![.0])0/.test(code));
      }
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  return styles.map(
    (id) => custom.get(id) ?? BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to),
  );
}

const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
