import { quote } from "@regretlab/base";
import {
  hasRandomInstance,
  isFailure,
  type Model,
  type Values,
  whyModelUnsupported,
} from "@regretlab/simulation";
import type * as z from "zod";
import { expandCells, filterCells } from "./grid/cells.ts";
import { keyPathOf } from "./grid/grid.ts";
import { whyHighsRefuses } from "./model/highs-size.ts";
import { ModelReader } from "./model/model-reader.ts";
import type { WrittenScenario } from "./model/scenarios.ts";
import type { KnownPolicy } from "./policies/catalogue.ts";
import { type PolicyReader, readPolicy } from "./read-policy.ts";
import type { Attachments } from "./resolved/attachments.ts";
import { addKeys, type KeySettings } from "./resolved/keys.ts";
import {
  type Cell,
  describeCell,
  modelOf,
  SCENARIO,
  type Study,
  type StudyModel,
} from "./resolved/study.ts";
import { checkShape } from "./schema/check-shape.ts";
import type { WrittenPolicy } from "./schema/policy.ts";
import { buildStudySchema, type StudyFile } from "./schema/schema.ts";
import { type Fail, isMapping } from "./yaml/document.ts";

/** Checks the whole file as one scenario sees it. Its n may come from its numbers or its file. */
export function checkScenario(
  written: Record<string, unknown>,
  { numbers, model, fail }: WrittenScenario,
  policy: z.ZodType<WrittenPolicy>,
  { modelFile }: Attachments,
): { file: StudyFile; axes: string[] } {
  const given = written.grid ?? {};
  const n = numbers.n ?? modelFile?.n;
  const lacksN = n !== undefined && isMapping(given) && !("n" in given);
  const grid = lacksN ? { n, ...given } : written.grid;
  const file = checkShape(buildStudySchema(policy, model), { ...written, grid, model }, fail);
  // The schema puts n first, but the axes keep the file's order.
  const ranges = Object.keys(file.sensitivity?.ranges ?? {});
  return { file, axes: [...new Set([...Object.keys(grid as object), ...ranges])] };
}

/** One scenario with its formulas checked, and the points of its grid. */
export class ScenarioReader {
  readonly scenario: WrittenScenario;
  readonly file: StudyFile;
  readonly model: StudyModel;
  /** The cells that `exclude` leaves, and how many there were before. */
  readonly points: readonly { params: Values; m: number }[];
  readonly gridSize: number;
  readonly reader: ModelReader;
  private readonly policies: readonly PolicyReader[];
  private readonly axes: readonly string[];
  /** All cells share one map, because a map for each would add a tenth to the time. */
  private readonly values = new Map<string, number>();

  constructor(
    scenario: WrittenScenario,
    { file, axes }: { file: StudyFile; axes: readonly string[] },
    known: readonly KnownPolicy[],
    attached: Attachments,
  ) {
    const { name, fail } = scenario;
    const { n: _, ...numbers } = scenario.numbers;
    const design = attached.design ? file.sensitivity : undefined;
    const taken = axes.find((axis) => Object.hasOwn(numbers, axis) || (name && axis === SCENARIO));
    if (taken) fail(keyPathOf(file, taken), "the scenarios give this name its values");
    const plain = expandCells(file, axes, Boolean(attached.design), fail);
    const entries = Object.entries(numbers);
    const grid = name ? plain.map((params) => new Map([...params, ...entries])) : plain;
    const all = [...axes, ...Object.keys(numbers)];
    const names = new Set([...all, "m"]);
    this.reader = new ModelReader(file.model, all, attached, fail);
    this.model = this.reader.describe();
    if (attached.theory) checkTheoryCovers(this.model, fail);
    checkLabels(file, fail);
    this.policies = file.policies.map((entry, at) =>
      readPolicy(entry, known, names, ["policies", at], fail),
    );
    this.points = filterCells(file, grid, this.reader, names, design, fail);
    [this.scenario, this.file, this.axes, this.gridSize] = [scenario, file, axes, grid.length];
  }

  /** Whether the model or a policy uses this name. */
  reads(name: string): boolean {
    return [this.reader, ...this.policies].some((one) => one.reads(name));
  }

  /** `checks` says how much to ask of the plug-ins' code and of draws, which only a sender has. */
  resolve(
    { params, m }: ScenarioReader["points"][number],
    study: KeySettings & Pick<Study, "tuning">,
    checks: "none" | "size" | "all",
  ): Cell {
    const { values, scenario, model } = this;
    const { name, numbers, fail } = scenario;
    const plain: Record<string, number | string> = name ? { [SCENARIO]: name } : {};
    for (const axis of this.axes) plain[axis] = Number(params.get(axis));
    for (const [axis, value] of params) values.set(axis, value);
    const capacity = this.reader.resolve(values.set("m", m), m);
    const cell = { params: plain as Cell["params"], capacity };
    const own = modelOf(name ? { scenarios: [{ name, numbers, model }] } : { model }, cell);
    if (checks === "all") {
      this.reader.probeInstance(own, study.seed, values);
      this.checkSupported(own, cell.params);
    }
    const tooLarge =
      study.solver === "highs" && checks !== "none" && whyHighsRefuses(own, study.seed);
    if (tooLarge) {
      fail(["solver"], `in the cell ${describeCell(plain)}, ${tooLarge}; use "solver: auto"`);
    }
    const policies = this.policies.map((policy) => policy.resolve(values));
    return Object.assign(cell, { policies: addKeys(study, own, policies) });
  }

  /** Refuses a policy that does not support the model, before anything runs. */
  private checkSupported(model: Model, params: Cell["params"]): void {
    for (const [at, { policy }] of this.policies.entries()) {
      try {
        const cause = whyModelUnsupported(policy, model);
        if (cause)
          this.scenario.fail(["policies", at], `in the cell ${describeCell(params)}, ${cause}`);
      } catch (error) {
        // If the model cannot be drawn, its replications will fail and give the cause.
        if (!isFailure(error)) throw error;
      }
    }
  }
}

function checkTheoryCovers(model: StudyModel, fail: Fail): void {
  if (model.overspend) {
    fail(["model", "overspend"], "the theory is about policies that stay within the capacity");
  }
  if (hasRandomInstance(model)) {
    const cause = "the theory is about one fluid LP, but each replication would have its own";
    fail(["model", "instance"], `${cause}; "instanceSeed: 1" fixes one instance`);
  }
}

function checkLabels({ policies }: StudyFile, fail: Fail): void {
  const labels = policies.map((policy) => policy.label ?? policy.name);
  const at = labels.findIndex((label, own) => labels.indexOf(label) < own);
  if (at < 0) return;
  fail(["policies", at], `${quote(labels[at])} is listed twice; give each its own label`);
}
