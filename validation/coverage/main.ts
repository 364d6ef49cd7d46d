// `npm run coverage [NAME...]` measures tables, prints them, and puts them into the manual's page.
import { readFileSync, writeFileSync } from "node:fs";
import { measureDifferences, measureMultipleComparisons } from "./comparisons.ts";
import { measureGrowthFits, measureGrowthVerdicts } from "./growth.ts";
import type { Table } from "./harness.ts";
import { measureMeans } from "./means.ts";
import { measureQuantiles } from "./quantiles.ts";
import { measureMorris, measureSobolCoverage, measureSobolError } from "./sensitivity.ts";
import { measureStopping } from "./stopping.ts";

const PAGE = "docs/validation/coverage.md";

const TABLES: Record<string, () => Table> = {
  means: measureMeans,
  quantiles: measureQuantiles,
  stopping: measureStopping,
  differences: measureDifferences,
  "multiple-comparisons": measureMultipleComparisons,
  "growth-fits": measureGrowthFits,
  "growth-verdicts": measureGrowthVerdicts,
  "sobol-coverage": measureSobolCoverage,
  "sobol-error": measureSobolError,
  morris: measureMorris,
};

function formatMarkdown([header, ...rows]: Table): string {
  const line = (cells: Table[0]): string => `| ${cells.join(" | ")} |\n`;
  return `${line(header)}|${"---|".repeat(header.length)}\n${rows.map(line).join("")}`;
}

/** On the page, each table follows the command that makes it. */
function replaceTable(page: string, name: string, table: string): string {
  const place = new RegExp(`(\`npm run coverage ${name}\`.*\\n\\n)(?:\\|.*\\n)+`);
  if (!place.test(page)) throw new Error(`${PAGE} has no table after "npm run coverage ${name}".`);
  return page.replace(place, (_, command) => command + table);
}

const known = Object.keys(TABLES);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no table "${unknown}". Choose from ${known.join(", ")}.`);
  process.exit(2);
}

for (const name of names) {
  const table = formatMarkdown(TABLES[name]());
  console.log(`${name}\n\n${table}`);
  writeFileSync(PAGE, replaceTable(readFileSync(PAGE, "utf8"), name, table));
}
