import type { Table } from "../table.ts";
import { layOut, type Markup } from "./layout.ts";

const MARKDOWN: Markup = {
  absent: "-",
  // Beside CommonMark's own: what GitHub and Pandoc take for mathematics, scripts and citations.
  text: (text) => text.replace(/[\\`*_[\]<>|&~$^@]/g, "\\$&"),
  figures: (text) => text,
};

/** A pipe table. */
export function toMarkdown(table: Table): string {
  const { right, widths, rows } = layOut(table, MARKDOWN);
  const rule = widths.map((width, at) => "-".repeat(width - 1) + (right[at] ? ":" : "-"));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.join(" | ")} |\n`).join("");
}
