import { compileMetric, hasRandomInstance } from "@regretlab/simulation";
import { Moments, type StandardError } from "@regretlab/stats";
import {
  type Cell,
  countFluidSamples,
  describeCell,
  findFormula,
  findScenario,
  listNumbers,
  needsRecord,
  type Results,
  type Study,
  traceAllInputs,
  traceInputs,
} from "@regretlab/study";
import type { Store } from "../store.ts";
import type { Span } from "../tables/result-table.ts";
import { Block, type Measures } from "./block.ts";
import { nameOlderMetrics } from "./older-metrics.ts";

/** All that is read from a store here. An empty one can stand in for it. */
export type Source = Pick<Store, "missing" | "results">;

/** For each study, the inputs of each metric, and under "" those of all that it asks for. */
const traced = new WeakMap<Study, Map<string, string[]>>();

function findInputs(study: Study, metric = ""): readonly string[] {
  const known = traced.get(study) ?? new Map<string, string[]>();
  const inputs =
    known.get(metric) ?? (metric ? traceInputs(study, [metric]) : traceAllInputs(study));
  traced.set(study, known.set(metric, inputs));
  return inputs;
}

/** Whether the study asks for a metric that results from before format 7 lack. */
export function asksForRecord(study: Study): boolean {
  return needsRecord(findInputs(study));
}

/** What a store has under the keys of one cell, with the metrics that follow from it. */
export class CellResults implements Measures {
  readonly study: Study;
  readonly cell: Cell;
  readonly mayOverspend: boolean;
  private readonly source: Source;
  private readonly hasRandomInstance: boolean;
  private formulas: Map<string, ReturnType<Measures["findFormula"]>> | undefined;
  /** The fluid values of a cell with one instance, once they are all stored. */
  private fluid: Moments | undefined;

  constructor(study: Study, cell: Cell, source: Source) {
    const { model } = findScenario(study, cell);
    [this.study, this.cell, this.source] = [study, cell, source];
    this.mayOverspend = model.overspend ?? false;
    this.hasRandomInstance = hasRandomInstance(model);
  }

  /** The replications that a run would compute under this key. */
  missing(key: string, last: number, skipped = 0): Span[] {
    const isStrict = key !== this.cell.problem && asksForRecord(this.study);
    return this.source.missing(key, last, skipped, isStrict);
  }

  *read(key: string, last: number, skipped = 0): Generator<Block, undefined> {
    for (const results of this.source.results(key, last, skipped)) {
      yield new Block(nameOlderMetrics(results, this.study, this.cell, key), this);
    }
  }

  findFormula(metric: string): ReturnType<Measures["findFormula"]> {
    const text = findFormula(this.study, metric);
    if (text === undefined) return undefined;
    this.formulas ??= new Map();
    const formula =
      this.formulas.get(metric) ?? compileMetric(text, listNumbers(this.study, this.cell));
    this.formulas.set(metric, formula);
    return formula;
  }

  isRecorded(metric: string, { first, reward, predatesMetrics }: Results): boolean {
    if (predatesMetrics && needsRecord(findInputs(this.study, metric))) return false;
    return !this.lacksFluid(metric, first + reward.length - 1, first - 1);
  }

  /** Whether the metric reads a fluid value that these replications do not have yet. */
  lacksFluid(metric: string, last: number, skipped = 0): boolean {
    const { study, cell } = this;
    if (this.fluid || !findInputs(study, metric).includes("fluid")) return false;
    if (!cell.problem) return true;
    const count = countFluidSamples(study, cell, last);
    if (this.missing(cell.problem, count, this.hasRandomInstance ? skipped : 0).length > 0)
      return true;
    if (this.hasRandomInstance) return false;
    const values = new Moments();
    for (const { offline } of this.read(cell.problem, count))
      for (const one of offline) values.add(one);
    this.fluid = values;
    return false;
  }

  /** Why a fluid LP that the metric reads has no solution, if one has none. */
  findFluidFailure(metric: string, last: number): string | undefined {
    const { study, cell } = this;
    if (!(cell.problem && findInputs(study, metric).includes("fluid"))) return undefined;
    for (const { failures } of this.read(cell.problem, countFluidSamples(study, cell, last))) {
      if (failures.length === 0) continue;
      return `the fluid LP of the cell ${describeCell(cell.params)} failed: ${failures[0].message}`;
    }
    return undefined;
  }

  readFluid({ first, reward }: Results): Float64Array {
    const values = new Float64Array(reward.length);
    if (this.fluid) return values.fill(this.fluid.mean);
    for (const own of this.read(String(this.cell.problem), first + reward.length - 1, first - 1)) {
      values.set(own.offline, own.first - first);
    }
    return values;
  }

  /**
   * The delta method: how far a metric's mean moves when the cell's fluid value rises by its standard
   * error. The result keeps its sign. A random instance's error is in the replications' own spread.
   */
  propagateFluidError(metric: string, key: string, last: number): StandardError | undefined {
    if (!findInputs(this.study, metric).includes("fluid") || this.lacksFluid(metric, last))
      return undefined;
    const { se } = this.fluid?.estimate(0.5) ?? {};
    if (!(se && this.fluid)) return undefined;
    const raised: Measures = {
      mayOverspend: this.mayOverspend,
      findFormula: (name) => this.findFormula(name),
      isRecorded: (name, results) => this.isRecorded(name, results),
      readFluid: (results) => this.readFluid(results).map((value) => value + se),
    };
    const shift = new Moments();
    for (const block of this.read(key, last)) {
      const [before, after] = [block, new Block(block, raised)].map((one) => one.column(metric));
      for (const [at, value] of after.entries()) {
        if (!Number.isNaN(value - before[at])) shift.add(value - before[at]);
      }
    }
    return { se: shift.mean, freedom: this.fluid.count - 1 };
  }
}
