import { grouped, LIMITS, quote, suggest } from "@regretlab/base";
import { exp, log, type Values } from "@regretlab/simulation";
import { checkName } from "../schema/formula.ts";
import type { StudyFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

type Axis = StudyFile["grid"][string];
type Range = Exclude<Axis, number | number[]>;

/** Axes that move together, and their values at each step. */
interface Group {
  readonly names: readonly string[];
  readonly steps: readonly (readonly number[])[];
}

/** Axes become columns of the results, so they cannot have the names of the other columns. */
export const COLUMNS = [
  "policy",
  "replication",
  "replications",
  "offline",
  "reward",
  "regret",
  "failed",
];

/** The key under which the file gives this axis its values. */
export function keyPathOf({ grid }: StudyFile, name: string): KeyPath {
  return Object.hasOwn(grid, name) ? ["grid", name] : ["sensitivity", "ranges", name];
}

/**
 * Gives every combination of the axes, of which the first changes slowest. An axis in `fixed` takes
 * that one value, whatever the grid says.
 */
export function expandGrid(
  file: StudyFile,
  axes: readonly string[],
  fixed: Values,
  fail: Fail,
): Values[] {
  for (const name of axes) checkName(name, COLUMNS, keyPathOf(file, name), fail);
  let count = 1;
  const groups = groupAxes(file.zip, axes, fail).flatMap((zipped) => {
    const names = zipped.filter((name) => !fixed.has(name));
    if (names.length === 0) return [];
    const group = readGroup(file, names, fail);
    count *= group.steps.length;
    if (count <= LIMITS.cells) return group;
    return fail(
      ["grid"],
      `it has at least ${grouped(count)} cells; the limit is ${grouped(LIMITS.cells)}`,
    );
  });
  return Array.from({ length: count }, (_, cell) => {
    const values = new Map(axes.map((name) => [name, fixed.get(name) ?? 0]));
    let stride = count;
    for (const { names, steps } of groups) {
      stride /= steps.length;
      const step = steps[Math.floor(cell / stride) % steps.length];
      for (const [at, name] of names.entries()) values.set(name, step[at]);
    }
    return values;
  });
}

function groupAxes(zip: StudyFile["zip"], axes: readonly string[], fail: Fail): string[][] {
  const zipped = new Map<string, string[]>();
  for (const [row, names] of zip.entries()) {
    for (const [at, name] of names.entries()) {
      const path = ["zip", row, at];
      if (!axes.includes(name)) fail(path, `unknown axis ${quote(name)}.${suggest(name, axes)}`);
      if (zipped.has(name)) fail(path, `${quote(name)} is zipped twice`);
      zipped.set(name, names);
    }
  }
  return [...new Set(axes.map((name) => zipped.get(name) ?? [name]))];
}

function readGroup({ grid, zip }: StudyFile, names: string[], fail: Fail): Group {
  const lists = names.map((name) => readAxis(name, grid[name], fail));
  if (lists.some((list) => list.length !== lists[0].length)) {
    const lengths = names.map((name, at) => `${name} has ${lists[at].length}`).join(", ");
    const at = zip.findIndex((row) => row.includes(names[0]));
    fail(["zip", at], `zipped axes need the same number of values: ${lengths}`);
  }
  const steps = new Map<string, number[]>();
  for (let k = 0; k < lists[0].length; k++) {
    const step = lists.map((list) => list[k]);
    const key = step.join(", ");
    // Rounding may make a range repeat itself, but in a list a repeat is a mistake.
    const listed = steps.has(key) && names.find((name) => Array.isArray(grid[name]));
    if (listed) fail(["grid", listed, k], `${names.join(", ")} = ${key} is given twice`);
    steps.set(key, step);
  }
  return { names, steps: [...steps.values()] };
}

function readAxis(name: string, axis: Axis, fail: Fail): number[] {
  const path = ["grid", name];
  const isRange = typeof axis === "object" && !Array.isArray(axis);
  if (isRange && axis.scale === "log" && !(axis.from > 0 && axis.to > 0)) {
    fail(path, "a log scale needs from and to above 0");
  }
  if (isRange && axis.steps === 1 && axis.from !== axis.to) {
    fail([...path, "steps"], "counts the values, both ends included, so it must be at least 2");
  }
  const isCount = name === "n" || name === "m";
  const values = isRange
    ? expandRange(axis).map((x) => (isCount ? Math.round(x) : x))
    : [axis].flat();
  return values.map((value, at) => {
    if (!Number.isFinite(value)) fail(path, "the range is too wide");
    if (!isCount || (Number.isInteger(value) && value >= 1)) return value + 0;
    const where = Array.isArray(axis) ? [...path, at] : path;
    return fail(where, `must be a whole number from 1, not ${value}`);
  });
}

/** Rounds to 12 digits, so that a range gives the 0.3 that a list would. */
function expandRange({ from, to, steps, scale }: Range): number[] {
  return Array.from({ length: steps }, (_, k) => {
    if (k === 0 || k === steps - 1) return k === 0 ? from : to;
    const share = k / (steps - 1);
    if (scale === "log") {
      return Number(exp((1 - share) * log(from) + share * log(to)).toPrecision(12));
    }
    const x = from + share * (to - from);
    return Math.abs(x) < 1e-12 * Math.abs(from) ? 0 : Number(x.toPrecision(12));
  });
}
