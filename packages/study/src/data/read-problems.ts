import { allocateOrders, type Orders } from "@regretlab/lp";
import { InputError, quote } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import { readText } from "../read-text.ts";
import { parseOrLibrary } from "./orlib.ts";
import { type Problem, parseNumber } from "./problem.ts";
import type { TableOptions } from "./settings.ts";
import { parseTable } from "./table.ts";

/** The problems of a table or an OR-Library file. The latter starts with a number. */
export async function readProblems(file: string, { times }: TableOptions): Promise<Problem[]> {
  const text = readText(file, LIMITS.dataBytes);
  return /^\s*\d+(\s|$)/.test(text) ? parseOrLibrary(text, file) : [parseTable(text, file, times)];
}

/** The capacity from `--capacity`, where one value stands for all resources, else the file's. */
export function capacityOf(problem: Problem, flag: string | undefined, file: string): Float64Array {
  const { resources } = problem;
  const columns = `${resources.length} resource${resources.length > 1 ? "s" : ""} (${resources.join(", ")})`;
  if (flag === undefined) {
    if (problem.capacity) return problem.capacity;
    throw new InputError(`${file}: it states no capacity; give --capacity for its ${columns}`);
  }
  const amounts = flag.split(",").map((text) => {
    const amount = parseNumber(text.trim());
    if (amount >= 0) return amount + 0;
    throw new InputError(`--capacity ${flag}: ${quote(text)} is not a number from 0 up`);
  });
  if (amounts.length > 1 && amounts.length !== resources.length) {
    throw new InputError(
      `--capacity ${flag}: ${amounts.length} values, but ${file} has ${columns}`,
    );
  }
  return Float64Array.from(resources, (_, i) => amounts[i] ?? amounts[0]);
}

/** A sample's orders, with its resources matched by name to those of `problem`. */
export function alignSample(sample: Problem, problem: Problem, file: string): Orders {
  const names = sample.resources.map((name) => name.toLowerCase());
  const places = problem.resources.map((name) => names.indexOf(name.toLowerCase()));
  if (places.includes(-1) || names.length !== places.length) {
    throw new InputError(
      `${file}: the sample's resources (${sample.resources.join(", ")}) ` +
        `are not those of the orders (${problem.resources.join(", ")})`,
    );
  }
  const { count, resources: m, consumption } = sample.orders;
  const aligned = allocateOrders(count, m).consumption;
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < m; i++) aligned[k * m + i] = consumption[k * m + places[i]];
  }
  return { ...sample.orders, consumption: aligned };
}
