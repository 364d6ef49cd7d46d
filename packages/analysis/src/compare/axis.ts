import { InputError, parseNumber, quote, suggest } from "@regretlab/base";
import { replicationsOf, type Store } from "@regretlab/store";
import { type Cell, type Study, splitIntoSeries } from "@regretlab/study";
import { type Regrets, regretsOf } from "../estimates/regrets.ts";
import { type Contrast, type Measured, ofIndependent, ofPairs } from "./contrast.ts";
import { pairUp } from "./pairs.ts";

const VALUES_SHOWN = 20;

export interface AlongAxis {
  readonly baseline: number;
  readonly zipped: readonly string[];
  readonly contrasts: readonly Contrast[];
  /** Cells whose counterpart at the baseline is not in the grid. */
  readonly unmatched: readonly Cell["params"][];
}

/** Each policy in each cell against itself in the cell that has the axis at the baseline. */
export async function alongAxis(
  study: Study,
  store: Store,
  axis: string,
  given: string | undefined,
): Promise<AlongAxis> {
  const baseline = baselineOf(study, axis, given);
  const { zipped, series } = splitIntoSeries(study, axis);
  const found = new Map<Cell, Contrast[]>();
  for (const { cells } of series) {
    const base = cells.find(({ params }) => params[axis] === baseline);
    if (!base) continue;
    const measure = against(study, store, base);
    for (const cell of cells.filter((one) => one !== base)) {
      const { params, policies } = cell;
      const last = replicationsOf(study, cell, store);
      const contrasts: Contrast[] = [];
      for (const [at, { label: policy }] of policies.entries()) {
        const measured = await measure(cell, last, at);
        contrasts.push({ params, policy, baseline, baselineParams: base.params, ...measured });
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

/** Measures a cell's policy number `at` against the same policy in `base`. */
function against(
  study: Study,
  store: Store,
  base: Cell,
): (cell: Cell, last: number, at: number) => Promise<Measured> {
  const baseLast = replicationsOf(study, base, store);
  const read: Regrets[] = [];
  return async ({ params, policies }, last, at) => {
    const keys = [policies[at].key, base.policies[at].key];
    // Draws are shared exactly where n is the same, whichever axis moves it.
    if (params.n !== base.params.n) {
      read[at] ??= await regretsOf(store, keys[1], baseLast);
      return ofIndependent(study, await regretsOf(store, keys[0], last), read[at]);
    }
    const both = Math.min(last, baseLast);
    const paired = await pairUp(store, keys, both);
    return ofPairs(study, paired.between(0, 1), both, Math.abs(last - baseLast));
  };
}

function baselineOf({ axes, cells }: Study, axis: string, given: string | undefined): number {
  if (!axes.includes(axis)) {
    throw new InputError(`--axis: unknown axis ${quote(axis)}.${suggest(axis, axes)}`);
  }
  const values = [...new Set(cells.map(({ params }) => params[axis]))];
  if (values.length < 2) {
    throw new InputError(`--axis ${axis}: it has only the value ${values[0]}, and it takes two`);
  }
  const wanted = given === undefined ? values[0] : parseNumber(given);
  const value = values.find((one) => one === wanted);
  if (value !== undefined) return value;
  const more = values.length > VALUES_SHOWN ? ", …" : "";
  throw new InputError(
    `--baseline ${quote(String(given))}: with --axis it must be a value of ${axis}: ` +
      `${values.slice(0, VALUES_SHOWN).join(", ")}${more}`,
  );
}
