import { strToU8, zipSync } from "fflate";
import { readProblems } from "../src/index.ts";
import { fileWith } from "./helpers.ts";

export const readAll = (content, options = {}) =>
  readProblems(fileWith(content), { times: true, ...options });

export const read = async (content, options = {}) => (await readAll(content, options))[0];

export const plain = ({ orders: { rewards, consumption, times }, resources }) => ({
  resources,
  rewards: [...rewards],
  consumption: [...consumption],
  times: times && [...times],
});

/** The log that the tests write in many ways. Its days count from 3 April 2017. */
export const ROWS = [
  ["time", "reward", "seats", "meals"],
  [0, 1200.5, 1, 2],
  [1, -80, 1500, 0],
  [22, 3100, 2, 0.25],
];
export const CLEAN = {
  resources: ["seats", "meals"],
  rewards: [1200.5, -80, 3100],
  consumption: [1, 2, 1500, 0, 2, 0.25],
  times: [0, 1, 22],
};

export const textOf = (rows, separator = ",", end = "\n") =>
  rows.map((row) => row.join(separator) + end).join("");

export const CSV = textOf(ROWS);
export const [HEADER, ...BODY] = ROWS;
export const quoted = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`));

/** The log with other cells in one column. */
export const withColumn = (at, cells) =>
  ROWS.map((row, k) => (k === 0 ? row : row.with(at, cells[k - 1])));

export const NETWORK = `# two periods
2
2
1 0 1
0 2 2
3
1 0 0 10
0 2 0 20
1 2 1 100 # through the hub
0\t[ 1 0 0 ]\t0.5\t[ 0 2 0 ]\t5.000001E-1\t[ 1 2 1 ]\t0.0
1\t[ 1 2 1 ]\t0.25\t[ 1 0 0 ]\t0.25
`;

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A cell is a number, a text, or `{ xml }`: what follows its address in the tag. Style 1 is a date. */
export function sheetXml(rows, strings = [], after = "") {
  const cell = (value, address) => {
    if (value === "") return "";
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    if (typeof value === "object") return `<c r="${address}" ${value.xml}</c>`;
    return `<c r="${address}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const lines = rows.map((row, k) => {
    const cells = row.map((value, at) => cell(value, `${String.fromCharCode(65 + at)}${k + 1}`));
    return `<row r="${k + 1}">${cells.join("")}</row>`;
  });
  return `<worksheet><sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
}

/** The parts of a workbook with these sheets. `after` follows each sheet's rows. */
export function partsOf(sheets, after = "") {
  const strings = [];
  const names = Object.keys(sheets);
  const link = (type, id) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${id}.xml"/>`;
  const links = names.map((_, at) => link("worksheet", `sheet${at}`)).join("");
  const tabs = names.map((name, at) => `<sheet name="${name}" r:id="sheet${at}"/>`).join("");
  return {
    ...Object.fromEntries(
      names.map((name, at) => [`xl/sheet${at}.xml`, sheetXml(sheets[name], strings, after)]),
    ),
    "xl/workbook.xml": `<workbook><workbookPr/><sheets>${tabs}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links}${link("sharedStrings", "strings")}${link("styles", "styles")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0.00 &quot;USD&quot;"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };
}

export function zipped(parts, level = 1) {
  const entries = Object.entries(parts).map(([name, part]) => [
    name,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: "2020-01-01" }));
}

export const workbook = (rows, after = "") => zipped(partsOf({ Log: rows }, after));
