import { InputError, parseNumber, quote, suggest } from "@regretlab/base";
import { type Cell, describeCell, SCENARIO, type Study } from "./study.ts";

/** Reads an axis's value as a user types it. It gives NaN for what cannot be one. */
export function parseAxisValue({ scenarios }: Study, axis: string, text = ""): number | string {
  return scenarios && axis === SCENARIO && text ? text : parseNumber(text);
}

/** Finds the one cell that a text such as `n=100,swing=0` picks. */
export function findCell(study: Study, text: string): Cell {
  const { axes, cells } = study;
  const fail = (cause: string): never => {
    throw new InputError(`--cell${text && ` ${text}`}: ${cause}`);
  };
  let matches = cells;
  for (const part of text.split(",").filter((one) => one.trim() !== "")) {
    const [name, written, ...rest] = part.split("=").map((side) => side.trim());
    const value = rest.length > 0 ? Number.NaN : parseAxisValue(study, name, written);
    if (Number.isNaN(value)) fail(`write name=number, as in ${describeCell(cells[0].params)}`);
    if (!axes.includes(name)) fail(`unknown axis ${quote(name)}.${suggest(name, axes)}`);
    const known = [...new Set(matches.map(({ params }) => params[name]))];
    matches = matches.filter(({ params }) => params[name] === value);
    if (matches.length === 0) {
      const more = known.length > 20 ? ", …" : "";
      fail(`no such cell; ${name} may be ${known.slice(0, 20).join(", ")}${more}`);
    }
  }
  if (matches.length > 1) {
    const example = describeCell(matches[0].params);
    fail(`${matches.length} cells match; choose one, as in --cell ${example}`);
  }
  return matches[0];
}
