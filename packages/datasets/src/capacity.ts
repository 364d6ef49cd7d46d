import { counted, InputError, parseNumber, quote } from "@regretlab/base";
import { findName, matchNames } from "./columns/names.ts";
import type { TableOptions } from "./columns/settings.ts";
import type { Problem } from "./problem.ts";

/** Parses `10,20` or `seats=10,meals=20`. A name may hold commas and equals signs. */
function parseCapacity(flag: string): { names: string[] | undefined; amounts: number[] } {
  const fail = (cause: string): never => {
    throw new InputError(`--capacity ${flag}: ${cause}`);
  };
  // 1,500 may be a list of two, but 1,000 and seats=1,500 must have a thousands separator.
  if (/(?:=\s*\d{1,3},\d{3}|\d,0\d\d)(?:,|$)/.test(flag))
    fail("commas separate the resources, so write 1000 for 1,000");
  const pairs = flag.includes("=") ? [...flag.matchAll(/(.+?)=([^,=]*)(?:,|$)/gy)] : undefined;
  if (pairs && pairs.map(([pair]) => pair).join("") !== flag) {
    fail("give every amount a name, as in seats=10,meals=20; * stands for the rest");
  }
  const amounts = (pairs?.map((pair) => pair[2]) ?? flag.split(",")).map((text) => {
    const amount = parseNumber(text.trim());
    return amount >= 0 ? amount + 0 : fail(`${quote(text)} is not a number from 0 up`);
  });
  const names = pairs?.map((pair) => pair[1].trim());
  const twice = names?.find(
    (name, at) => (amounts[findName(name, names)] ?? amounts[at]) !== amounts[at],
  );
  if (twice) fail(`${quote(twice)} is given twice, with different amounts`);
  return { names, amounts };
}

/** Gives what `--capacity` implies about which columns are resources. */
export function capacityHints(
  flag: string | undefined,
): Pick<TableOptions, "withCapacity" | "capacities"> {
  if (flag === undefined) return {};
  const { names, amounts } = parseCapacity(flag);
  return names ? { withCapacity: names } : { capacities: amounts.length };
}

/** Takes the capacity from `--capacity`, or else from the file. One value serves all resources. */
export function resolveCapacity(
  problem: Problem,
  flag: string | undefined,
  file: string,
): Float64Array {
  const { resources, leftOut = [] } = problem;
  const columns =
    `${counted(resources.length, "resource")} (${resources.join(", ")})` +
    (leftOut.length > 0 ? `, leaving out ${leftOut.join(", ")}` : "");
  if (flag === undefined) {
    if (problem.capacity) return problem.capacity;
    throw new InputError(`${file}: it states no capacity; give --capacity for its ${columns}`);
  }
  const fail = (cause: string): never => {
    throw new InputError(`--capacity ${flag}: ${cause}, but ${file} has ${columns}`);
  };
  const { names, amounts } = parseCapacity(flag);
  if (!names) {
    if (amounts.length > 1 && amounts.length !== resources.length) fail(`${amounts.length} values`);
    return Float64Array.from(resources, (_, i) => amounts[i] ?? amounts[0]);
  }
  const capacity = problem.capacity?.slice() ?? new Float64Array(resources.length).fill(Number.NaN);
  // A name overrides a pattern, and a longer pattern overrides a shorter one.
  const rank = (at: number): number =>
    findName(names[at], resources) < 0 ? names[at].length : flag.length;
  for (const at of [...names.keys()].sort((a, b) => rank(a) - rank(b))) {
    const matched = matchNames(names[at], resources);
    if (matched.length === 0) fail(`it names ${quote(names[at])}`);
    for (const i of matched) capacity[i] = amounts[at];
  }
  const lacking = capacity.findIndex(Number.isNaN);
  return lacking < 0 ? capacity : fail(`it lacks ${quote(resources[lacking])}`);
}
