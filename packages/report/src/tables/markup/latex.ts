import type { Table } from "../table.ts";
import { escapeLatex, MATH } from "./latex-text.ts";
import { layOut, type Markup } from "./layout.ts";

/** In mathematics a hyphen is a minus sign. */
function figures(text: string): string {
  if (/^[\d.,]+%?$/.test(text)) return text.replace("%", "\\%");
  const math = text
    .replace(/(?<=\d),(?=\d)/g, "{,}")
    .replace(/(?<=[\d%]) +(?=[-+−\d[(])/g, "\\ ")
    .replace(/e\+?(-?\d+)/g, "\\times10^{$1}")
    .replace(/%/g, "\\%")
    .replace(/ \*$/, "^*")
    .replace(/[−±≤≥]/g, (sign) => String(MATH.get(sign)));
  return `$${math}$`;
}

const LATEX: Markup = { absent: "--", text: escapeLatex, figures };

/** A bare tabular, which needs no package: the paper supplies the float and its caption. */
export function toLatex(table: Table): string {
  const { right, rows } = layOut(table, LATEX);
  const [header, ...body] = rows.map((row) => `${row.join(" & ")} \\\\\n`);
  const columns = right.map((isRight) => (isRight ? "r" : "l")).join("");
  return `\\begin{tabular}{${columns}}\n\\hline\n${header}\\hline\n${body.join("")}\\hline\n\\end{tabular}\n`;
}
