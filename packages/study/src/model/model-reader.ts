import { LIMITS, overLimit, quote, suggest } from "@regretlab/base";
import type { PathFormulas, PathRule, Scope, Values } from "@regretlab/simulation";
import type { Attachments, ModelFile } from "../resolved/attachments.ts";
import { checkName, Entry } from "../schema/formula.ts";
import type { FileModel, FormulaModelFile, StudyFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";
import type { Path } from "../yaml/yaml.ts";
import { checkArrivals } from "./arrivals.ts";
import { capacityByName, checkLength, dataPathOf, STATED } from "./file-model.ts";
import { readPluginPath } from "./plugin-model.ts";

type Written = number | string;
type Let = readonly [name: string, written: Written, path: Path];

/** A study's model with its formulas checked, ready to be resolved in each cell. */
export class ModelReader {
  readonly orders: PathRule;
  readonly sample: PathRule | undefined;
  readonly arrivals: Entry | undefined;
  private readonly fail: Fail;
  private readonly axes: readonly string[];
  private readonly file: ModelFile | undefined;
  private readonly resources: Entry;
  private readonly capacity: Entry | Entry[];
  /** The formulas that are worked out for every order, with the resource that each is for. */
  private readonly drawn: { entry: Entry; resource?: number }[] = [];
  /** The options of a plug-in's model. */
  private readonly options: Entry[] = [];
  /** The lists that need one entry for each resource. */
  private readonly lists: { path: Path; length: number }[] = [];

  constructor(
    model: StudyFile["model"],
    axes: readonly string[],
    { plugins = [], modelFile }: Attachments,
    fail: Fail,
  ) {
    this.fail = fail;
    this.axes = axes;
    const timed = { names: new Set([...axes, "m", "t"]) };
    this.arrivals =
      model.arrivals === undefined
        ? undefined
        : new Entry(model.arrivals, ["model", "arrivals"], timed, fail);
    if ("file" in model) {
      this.file = modelFile ?? fail(["model", "file"], "the study was handed over without it");
      this.orders = dataPathOf(model, this.file, fail);
      this.capacity = this.fileCapacity(model, this.file);
      const m = this.file.resources.length;
      this.resources = new Entry(m, ["model", "file"], { names: new Set() }, fail);
      return;
    }
    const names = new Set([...axes, "m", "i"]);
    this.capacity = this.perResource(model.capacity, ["model", "capacity"], { names });
    const ruleOf = (path: "orders" | "sample"): PathRule => {
      if (!("plugin" in model))
        return this.readPath(model, (path === "sample" && model.sample) || {});
      const { rule, entries } = readPluginPath(model, path, plugins, new Set([...axes, "m"]), fail);
      this.options.push(...entries);
      return rule;
    };
    this.orders = ruleOf("orders");
    const sample = model.sample && ruleOf("sample");
    this.sample = JSON.stringify(sample) === JSON.stringify(this.orders) ? undefined : sample;
    const resources = model.resources ?? (axes.includes("m") ? "m" : (this.lists[0]?.length ?? 1));
    this.resources = new Entry(resources, ["model", "resources"], { names: new Set(axes) }, fail);
    if ("plugin" in model) return;
    const lets = Object.keys(model.let ?? {});
    for (const name of Object.keys(model.sample?.let ?? {})) {
      if (lets.includes(name) || this.reads(name)) continue;
      const cause = `${quote(name)} overrides nothing, and no formula reads it.`;
      fail(["model", "sample", "let", name], cause + suggest(name, lets));
    }
  }

  /** Whether any formula of the model has this name in it. */
  reads(name: string): boolean {
    const entries = [this.resources, this.capacity, this.shaping].flat();
    return entries.some((entry) => entry.names.has(name));
  }

  /** The axes that draws depend on, apart from n and m. */
  get usedAxes(): string[] {
    return this.axes.filter(
      (name) => name !== "n" && name !== "m" && this.shaping.some((entry) => entry.names.has(name)),
    );
  }

  /** The formulas that the draws depend on. */
  private get shaping(): Entry[] {
    return [this.drawn.map(({ entry }) => entry), this.options, this.arrivals ?? []].flat();
  }

  resourcesIn(params: Values): number {
    const m = this.resources.count(params);
    if (!(Number.isInteger(m) && m >= 1)) {
      this.resources.fail(params, `must be a whole number from 1, not ${m}`);
    }
    if (m > LIMITS.resources) this.resources.fail(params, overLimit("m", m, LIMITS.resources));
    if (m !== (params.get("m") ?? m)) {
      this.resources.fail(params, `it is ${m}, but the axis m is ${params.get("m")}`);
    }
    return m;
  }

  /** Checks the model in one cell, and gives its capacity. `values` holds m. */
  resolve(values: Values, m: number): number[] {
    for (const { path, length } of this.lists) {
      if (length !== m) this.fail(path, `the list has ${length} entries, but resources is ${m}`);
    }
    const { file, orders } = this;
    if (file && "data" in orders) checkLength(orders, file, Number(values.get("n")), this.fail);
    for (const option of this.options) option.value(values);
    if (this.arrivals) checkArrivals(this.arrivals, values);
    // A copy is needed only for what differs by resource, and costs more than the rest.
    let own: Map<string, number> | undefined;
    const at = (entry: Entry, i: number): Values => {
      const stated = entry.names.has(STATED) ? file?.capacity?.[i - 1] : undefined;
      if (!entry.names.has("i") && stated === undefined) return values;
      own ??= new Map(values);
      if (stated !== undefined) own.set(STATED, stated);
      return own.set("i", i);
    };
    for (const { entry, resource } of this.drawn) {
      const last = resource ?? (entry.names.has("i") ? m : 1);
      for (let i = resource ?? 1; i <= last; i++) entry.check(at(entry, i));
    }
    const capacity: number[] = [];
    for (let i = 1; i <= m; i++) {
      const entry = Array.isArray(this.capacity) ? this.capacity[i - 1] : this.capacity;
      const amount = entry.value(at(entry, i));
      if (amount < 0) entry.fail(at(entry, i), `a capacity cannot be negative, but is ${amount}`);
      capacity.push(amount);
    }
    return capacity;
  }

  private fileCapacity(model: FileModel, file: ModelFile): Entry | Entry[] {
    const { axes, fail } = this;
    const path = ["model", "capacity"];
    if (axes.includes(STATED)) checkName(STATED, [STATED], ["grid", STATED], fail);
    const scope = { names: new Set([...axes, "m", "i", ...(file.capacity ? [STATED] : [])]) };
    const named = capacityByName(model, file, fail);
    if (named) return named.map(([written, place]) => new Entry(written, place, scope, fail));
    if (model.capacity === undefined && !file.capacity) {
      fail(path, `it is missing, and the file states none for ${file.resources.join(", ")}`);
    }
    return this.perResource((model.capacity ?? STATED) as Written | Written[], path, scope);
  }

  private readPath(
    model: FormulaModelFile,
    overrides: NonNullable<FormulaModelFile["sample"]>,
  ): PathFormulas {
    const pathOf = (key: "consumption" | "reward"): Path =>
      overrides[key] === undefined ? ["model", key] : ["model", "sample", key];
    const lets = mergeLets(
      letsOf(model.let, ["model"]),
      letsOf(overrides.let, ["model", "sample"]),
    );
    const known = [...this.axes, "m", "j", "t"];
    const all = new Set(lets.map(([name]) => name));
    const scope = (...more: string[]): Scope => ({
      names: new Set([...known, ...more]),
      lets: all,
    });

    const shared = lets.map(([name, written, path]) => {
      checkName(name, known, path, this.fail);
      const entry = new Entry(written, path, scope(), this.fail);
      known.push(name);
      return [name, this.draws(entry)] as const;
    });
    const written = overrides.consumption ?? model.consumption;
    const use = this.perResource(written, pathOf("consumption"), scope("i"));
    const consumption = Array.isArray(use)
      ? use.map((entry, at) => this.draws(entry, at + 1))
      : this.draws(use);
    const reward = new Entry(
      overrides.reward ?? model.reward,
      pathOf("reward"),
      scope("a"),
      this.fail,
    );
    return { let: shared, consumption, reward: this.draws(reward) };
  }

  private draws(entry: Entry, resource?: number): string {
    this.drawn.push({ entry, resource });
    return entry.text;
  }

  private perResource(written: Written | Written[], path: Path, scope: Scope): Entry | Entry[] {
    if (!Array.isArray(written)) return new Entry(written, path, scope, this.fail);
    this.lists.push({ path, length: written.length });
    return written.map((one, at) => new Entry(one, [...path, at], scope, this.fail));
  }
}

function letsOf(written: FormulaModelFile["let"], around: Path): Let[] {
  return Object.entries(written ?? {}).map(([name, one]) => [name, one, [...around, "let", name]]);
}

/** An override takes the place of its name. A new name goes before the next override, else last. */
function mergeLets(lets: readonly Let[], overrides: readonly Let[]): Let[] {
  const merged = [...lets];
  const fresh: Let[] = [];
  for (const override of overrides) {
    const at = merged.findIndex(([name]) => name === override[0]);
    if (at < 0) fresh.push(override);
    else merged.splice(at, 1, ...fresh.splice(0), override);
  }
  return [...merged, ...fresh];
}
