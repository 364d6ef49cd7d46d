import { type Coroutine, InputError, quote, suggest } from "@regretlab/base";
import type { ResultReader, Summary } from "@regretlab/store";
import { type Cell, parseAxisValue, type Study, splitIntoSeries } from "@regretlab/study";
import { type Contrast, type Evidence, weighIndependent, weighPaired } from "./contrast.ts";
import { pairUp } from "./pairs.ts";

const VALUES_SHOWN = 20;

export interface AlongAxis {
  readonly baseline: number | string;
  readonly zipped: readonly string[];
  readonly contrasts: readonly Contrast[];
  /** Cells whose counterpart at the baseline is not in the grid. */
  readonly unmatched: readonly Cell["params"][];
}

/** Each policy in each cell against itself in the cell that has the axis at the baseline. */
export function* compareAlongAxis(
  reader: ResultReader,
  axis: string,
  given: string | undefined,
): Coroutine<AlongAxis> {
  const { study } = reader;
  const baseline = chooseBaseline(study, axis, given);
  const { zipped, series } = splitIntoSeries(study, axis);
  const found = new Map<Cell, Contrast[]>();
  for (const { cells } of series) {
    const base = cells.find(({ params }) => params[axis] === baseline);
    if (!base) continue;
    const weigh = createComparer(reader, base);
    for (const cell of cells.filter((one) => one !== base)) {
      const { params, policies } = cell;
      const contrasts: Contrast[] = [];
      for (const [at, { label: policy }] of policies.entries()) {
        const evidence = yield* weigh(cell, at);
        contrasts.push({ params, policy, baseline, baselineParams: base.params, ...evidence });
      }
      found.set(cell, contrasts);
    }
  }
  if (found.size === 0) {
    throw new InputError(
      `--axis ${axis}: no cell differs from one at ${axis}=${baseline} in ${axis} alone; ` +
        '"zip" or "exclude" changes another axis with it',
    );
  }
  const unmatched = study.cells
    .filter((cell) => cell.params[axis] !== baseline && !found.has(cell))
    .map(({ params }) => params);
  const contrasts = study.cells.flatMap((cell) => found.get(cell) ?? []);
  return { baseline, zipped, contrasts, unmatched };
}

/** Gives a function that weighs a cell's policy number `at` against the same policy in `base`. */
function createComparer(
  reader: ResultReader,
  base: Cell,
): (cell: Cell, at: number) => Coroutine<Evidence> {
  const summaries: Summary[] = [];
  return function* (cell, at) {
    const sides = [cell, base].map((one) => [one, one.policies[at]] as const);
    // Draws are shared exactly where n is the same, whichever axis moves it.
    if (cell.params.n !== base.params.n) {
      summaries[at] ??= yield* reader.summarise(...sides[1]);
      return weighIndependent(reader, yield* reader.summarise(...sides[0]), summaries[at]);
    }
    const [own, other] = [reader.replications(cell), reader.replications(base)];
    const paired = yield* pairUp(reader, sides, Math.min(own, other));
    return weighPaired(reader, paired.between(0, 1), Math.min(own, other), Math.abs(own - other));
  };
}

function chooseBaseline(study: Study, axis: string, given: string | undefined): number | string {
  const { axes, cells } = study;
  if (!axes.includes(axis)) {
    throw new InputError(`--axis: unknown axis ${quote(axis)}.${suggest(axis, axes)}`);
  }
  const values = [...new Set(cells.map(({ params }) => params[axis]))];
  if (values.length < 2) {
    throw new InputError(`--axis ${axis}: it has only the value ${values[0]}, and it takes two`);
  }
  const wanted = given === undefined ? values[0] : parseAxisValue(study, axis, given);
  const value = values.find((one) => one === wanted);
  if (value !== undefined) return value;
  const more = values.length > VALUES_SHOWN ? ", …" : "";
  throw new InputError(
    `--baseline ${quote(String(given))}: with --axis it must be a value of ${axis}: ` +
      `${values.slice(0, VALUES_SHOWN).join(", ")}${more}`,
  );
}
