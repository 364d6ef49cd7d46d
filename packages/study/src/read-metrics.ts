import { InputError, LIMITS, overLimit, quote, spaceEvenly, suggest } from "@regretlab/base";
import { BUILT_IN_METRICS, isFailure, NAME, probeMetrics } from "@regretlab/simulation";
import { COLUMNS } from "./grid/grid.ts";
import { listNumbers, traceInputs } from "./resolved/metrics.ts";
import {
  type Cell,
  findScenario,
  type ListedMetric,
  modelOf,
  type Study,
} from "./resolved/study.ts";
import { checkName, StudyFormula } from "./schema/formula.ts";
import type { StudyFile } from "./schema/schema.ts";
import type { Fail } from "./yaml/document.ts";
import type { KeyPath } from "./yaml/yaml.ts";

/** A plug-in's metrics may depend on the cell, so it is asked for them in a few. */
const PROBED_CELLS = 8;

interface Entry {
  readonly name: string;
  readonly written?: number | string;
  readonly path: KeyPath;
}

export interface MetricContext {
  /** The study with its cells, but without its metrics. */
  readonly study: Study;
  readonly file: StudyFile;
  /** The metric of `--metric`, which counts as listed. */
  readonly asked: string | undefined;
  /** Whether the plug-ins' code is at hand. If not, the study's sender has checked it. */
  readonly hasCode: boolean;
  readonly fail: Fail;
  /** Gives the `fail` of a cell's scenario. */
  failIn(cell: Cell): Fail;
}

/** Checks every metric that a study names, and gives those that it lists. */
export function readMetrics(context: MetricContext): ListedMetric[] | undefined {
  const { study, file, asked, fail } = context;
  const entries = listEntries(file, fail);
  const named: [string | undefined, KeyPath][] = [
    ...entries.map(({ name, path }): [string, KeyPath] => [name, path]),
    [study.precision?.metric, ["replications", "metric"]],
    [file.tuning?.metric, ["tuning", "metric"]],
    ...(file.maximize ?? []).map((name, at): [string, KeyPath] => [name, ["maximize", at]]),
  ];
  if (asked === undefined && named.every(([name]) => name === undefined)) return undefined;
  const ofPlugins = findPluginMetrics(context);
  const defined = entries.filter(({ written }) => written !== undefined);
  const known = [...BUILT_IN_METRICS, ...defined.map(({ name }) => name), ...(ofPlugins ?? [])];
  const whyRefused = (name: string): string | undefined => {
    if (name === "incumbent" && file.offline !== "integer") return 'it needs "offline: integer"';
    if (known.includes(name) || (!ofPlugins && NAME.test(name))) return undefined;
    const hint = NAME.test(name)
      ? suggest(name, known)
      : ` A formula needs a name, as in "score: ${name}".`;
    return `unknown metric ${quote(name)}.${hint}`;
  };
  for (const [name, path] of named) {
    const cause = name !== undefined && whyRefused(name);
    if (cause) fail(path, cause);
  }
  const refusal = asked !== undefined && whyRefused(asked);
  if (refusal) throw new InputError(`--metric: ${refusal}`);
  for (const { name, path } of defined) {
    checkName(name, [...BUILT_IN_METRICS, ...COLUMNS, ...(ofPlugins ?? []), "m"], path, fail);
  }
  const formulas = readFormulas(context, entries, known, ofPlugins === undefined);
  checkForCycles(formulas, defined, fail);
  for (const { name, path } of defined) {
    const cause = formulas.get(name)?.names.has("incumbent") && whyRefused("incumbent");
    if (cause) fail(path, `it reads "incumbent", and ${cause}`);
  }
  const metrics = entries.map(({ name }) => ({ name, formula: formulas.get(name)?.text }));
  const inputs = traceInputs({ ...study, metrics }, [file.tuning?.metric ?? "regret"]);
  const absent = inputs.find((name) => name === "fluid" || name === "incumbent");
  if (absent) fail(["tuning", "metric"], `it reads ${quote(absent)}, which pilots do not compute`);
  if (asked !== undefined && asked !== "regret" && !entries.some(({ name }) => name === asked)) {
    metrics.push({ name: asked, formula: undefined });
  }
  return metrics.length > 0 ? metrics : undefined;
}

function listEntries({ metrics = [] }: StudyFile, fail: Fail): Entry[] {
  const entries = metrics.flatMap((entry, at): Entry[] =>
    typeof entry === "string"
      ? [{ name: entry, path: ["metrics", at] }]
      : Object.entries(entry).map(([name, written]) => ({
          name,
          written,
          path: ["metrics", at, name],
        })),
  );
  if (entries.length > LIMITS.metrics) {
    fail(["metrics"], overLimit("their number", entries.length, LIMITS.metrics));
  }
  const twice = entries.find(({ name }, at) => entries.findIndex((one) => one.name === name) < at);
  if (twice) fail(twice.path, `${quote(twice.name)} is listed twice`);
  return entries;
}

/** The names of the plug-in policies' own metrics, or undefined if they cannot be found out. */
function findPluginMetrics({ study, hasCode, fail }: MetricContext): string[] | undefined {
  const names = new Set<string>();
  for (const cell of spaceEvenly(study.cells, PROBED_CELLS)) {
    for (const [at, policy] of cell.policies.entries()) {
      if (!policy.plugin) continue;
      try {
        const own = hasCode && probeMetrics(modelOf(study, cell), study.seed, policy);
        if (!own) return undefined;
        for (const name of own) names.add(name);
      } catch (error) {
        if (!isFailure(error)) throw error;
        fail(["policies", at], error.message);
      }
    }
  }
  return [...names];
}

/** Reads the formulas once for each scenario, whose numbers they may use, and checks each cell. */
function readFormulas(
  { study, failIn }: MetricContext,
  entries: readonly Entry[],
  known: readonly string[],
  allowsAny: boolean,
): Map<string, StudyFormula> {
  const formulas = new Map<string, StudyFormula>();
  let model: object | undefined;
  for (const cell of study.cells) {
    const numbers = listNumbers(study, cell);
    if (model !== findScenario(study, cell).model) {
      model = findScenario(study, cell).model;
      const fail = failIn(cell);
      const checkClash = (name: string, path: KeyPath): void => {
        if (!(numbers.has(name) || study.axes.includes(name))) return;
        fail(path, `${quote(name)} is a metric and also a name of the grid; rename one`);
      };
      for (const { name, written, path } of entries) {
        checkClash(name, path);
        if (written === undefined) continue;
        const words = allowsAny ? (String(written).match(/\p{L}[\p{L}\d_]*/gu) ?? []) : [];
        const names = new Set([...numbers.keys(), ...known, ...words]);
        const formula = new StudyFormula(written, path, { names }, fail);
        for (const read of formula.names) if (known.includes(read)) checkClash(read, path);
        formulas.set(name, formula);
      }
    }
    for (const formula of formulas.values()) formula.check(numbers);
  }
  return formulas;
}

function checkForCycles(
  formulas: ReadonlyMap<string, StudyFormula>,
  entries: readonly Entry[],
  fail: Fail,
): void {
  const cleared = new Set<string>();
  const visit = (name: string, chain: readonly string[]): void => {
    if (cleared.has(name)) return;
    if (chain.includes(name)) {
      const cycle = [...chain.slice(chain.indexOf(name)), name].join(" → ");
      const { path } = entries.find((entry) => entry.name === name) as Entry;
      fail(path, `the formulas read each other in a cycle: ${cycle}`);
    }
    for (const read of formulas.get(name)?.names ?? []) visit(read, [...chain, name]);
    cleared.add(name);
  };
  for (const name of formulas.keys()) visit(name, []);
}
