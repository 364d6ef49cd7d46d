import { LIMITS, overLimit, quote, suggest } from "@regretlab/base";
import {
  findInstanceFault,
  type Model,
  type PathFormulas,
  type PathRule,
  type Scope,
  STATED,
  type Values,
} from "@regretlab/simulation";
import type { Attachments, ModelFile } from "../resolved/attachments.ts";
import type { StudyModel } from "../resolved/study.ts";
import { checkName, StudyFormula, usesName } from "../schema/formula.ts";
import type { FileModel, FormulaModel } from "../schema/model.ts";
import type { StudyFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";
import { checkArrivals } from "./arrivals.ts";
import { checkLength, readFileRule, readNamedCapacity } from "./file-model.ts";
import { InstanceReader } from "./instance-reader.ts";
import { readPluginRule } from "./plugin-model.ts";

type Written = number | string;
type PerResource = StudyFormula | StudyFormula[];
type Let = readonly [name: string, written: Written, path: KeyPath];

/** A study's model with its formulas checked, ready to be resolved in each cell. */
export class ModelReader {
  readonly instance: InstanceReader;
  private readonly orders: PathRule;
  private readonly sample: PathRule | undefined;
  private readonly overspend: true | undefined;
  private readonly arrivals: StudyFormula | undefined;
  private readonly fail: Fail;
  private readonly axes: readonly string[];
  private readonly file: ModelFile | undefined;
  private readonly resources: StudyFormula;
  private readonly capacity: PerResource;
  /** The formulas that are evaluated for every order, with the resource that each is for. */
  private readonly drawn: { formula: StudyFormula; resource?: number }[] = [];
  /** The options of a plug-in's model. */
  private readonly options: StudyFormula[] = [];
  /** The lists that need one item for each resource. */
  private readonly lists: { path: KeyPath; length: number }[] = [];

  constructor(
    model: StudyFile["model"],
    axes: readonly string[],
    { plugins = [], modelFile }: Attachments,
    fail: Fail,
  ) {
    this.fail = fail;
    this.axes = axes;
    this.overspend = model.overspend || undefined;
    this.instance = new InstanceReader(model, axes, fail);
    if (model.arrivals !== undefined) {
      this.arrivals = this.read(model.arrivals, ["model", "arrivals"], this.scope("m", "t"));
    }
    if ("file" in model) {
      this.file = modelFile ?? fail(["model", "file"], "it was not sent with the study");
      this.orders = readFileRule(model, this.file, fail);
      this.capacity = this.readFileCapacity(model, this.file);
      this.resources = this.read(this.file.resources.length, ["model", "file"], this.scope());
      return;
    }
    const perResource = this.scope("m", "i");
    this.capacity = this.readPerResource(model.capacity, ["model", "capacity"], perResource);
    const readRule = (role: "orders" | "sample"): PathRule => {
      if (!("plugin" in model)) {
        return this.readFormulaRule(model, (role === "sample" && model.sample) || {});
      }
      const { rule, formulas } = readPluginRule(model, role, plugins, this.scope("m"), fail);
      this.options.push(...formulas);
      return rule;
    };
    this.orders = readRule("orders");
    const sample = model.sample && readRule("sample");
    this.sample = JSON.stringify(sample) === JSON.stringify(this.orders) ? undefined : sample;
    const resources = model.resources ?? (axes.includes("m") ? "m" : (this.lists[0]?.length ?? 1));
    this.resources = this.read(resources, ["model", "resources"], { names: new Set(axes) });
    if ("plugin" in model) return;
    const lets = Object.keys(model.let ?? {});
    for (const name of Object.keys(model.sample?.let ?? {})) {
      if (lets.includes(name) || this.reads(name)) continue;
      const cause = `${quote(name)} overrides nothing, and no formula reads it.`;
      fail(["model", "sample", "let", name], cause + suggest(name, lets));
    }
  }

  /** Tells whether any formula of the model uses this name. */
  reads(name: string): boolean {
    return usesName([this.resources, this.capacity, this.drawInputs].flat(), name);
  }

  /** The model as a study stores it. */
  describe(): StudyModel {
    const { orders, sample, arrivals, overspend, file, drawnCapacity } = this;
    const others = this.axes.filter((name) => name !== "n" && name !== "m");
    return {
      axes: others.filter((name) => usesName(this.drawInputs, name)),
      orders,
      sample,
      arrivals: arrivals?.text,
      file: file && { ...file, content: undefined },
      overspend,
      instance: this.instance.toRule({
        capacity: drawnCapacity?.map(({ text }) => text),
        stated: usesName(drawnCapacity ?? [], STATED) ? file?.capacity : undefined,
      }),
    };
  }

  /** The formulas that the draws depend on. */
  private get drawInputs(): StudyFormula[] {
    const { drawn, options, arrivals = [], instance, drawnCapacity = [] } = this;
    const ofOrders = drawn.map(({ formula }) => formula);
    return [ofOrders, options, arrivals, instance.formulas, drawnCapacity].flat();
  }

  /** The capacity's formulas, if it is known only once the instance is drawn. */
  private get drawnCapacity(): StudyFormula[] | undefined {
    if (this.instance.ranks.size === 0) return undefined;
    const formulas = [this.capacity].flat();
    return formulas.some((formula) => this.instance.isReadBy(formula)) ? formulas : undefined;
  }

  countResources(params: Values): number {
    const m = this.resources.count(params);
    if (!(Number.isInteger(m) && m >= 1)) {
      this.resources.fail(params, `must be a whole number from 1, not ${m}`);
    }
    if (m > LIMITS.resources) this.resources.fail(params, overLimit("m", m, LIMITS.resources));
    if (m !== (params.get("m") ?? m)) {
      this.resources.fail(
        params,
        `${this.file ? `the file has ${m} resources` : `it is ${m}`}, but the axis m is ${params.get("m")}`,
      );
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
    const { instance, arrivals, drawnCapacity } = this;
    const sizes = instance.resolve(values);
    for (const option of this.options) {
      if (instance.isReadBy(option)) option.check(values, sizes);
      else option.value(values);
    }
    if (arrivals && instance.isReadBy(arrivals)) arrivals.check(values, sizes);
    else if (arrivals) checkArrivals(arrivals, values);
    // Copying the map is slow, so it is done only for a formula that differs by resource.
    let own: Map<string, number> | undefined;
    const valuesFor = (formula: StudyFormula, i: number): Values => {
      const stated = formula.names.has(STATED) ? file?.capacity?.[i - 1] : undefined;
      if (!formula.names.has("i") && stated === undefined) return values;
      own ??= new Map(values);
      if (stated !== undefined) own.set(STATED, stated);
      return own.set("i", i);
    };
    for (const { formula, resource } of this.drawn) {
      const last = resource ?? (formula.names.has("i") ? m : 1);
      for (let i = resource ?? 1; i <= last; i++) formula.check(valuesFor(formula, i), sizes);
    }
    const capacity: number[] = [];
    for (let i = 1; i <= m; i++) {
      const formula = Array.isArray(this.capacity) ? this.capacity[i - 1] : this.capacity;
      const used = valuesFor(formula, i);
      if (drawnCapacity) formula.check(used, sizes);
      const amount = drawnCapacity ? 0 : formula.value(used);
      if (amount < 0) formula.fail(used, `a capacity cannot be negative, but is ${amount}`);
      capacity.push(amount);
    }
    return capacity;
  }

  /** Refuses a fault that only draws from the cell's instance show. */
  probeInstance(model: Model, seed: number, values: Values): void {
    const fault = model.instance && findInstanceFault(model, seed);
    if (fault)
      this.drawInputs.find(({ text }) => text === fault.formula)?.fail(values, fault.reason);
  }

  private readFileCapacity(model: FileModel, file: ModelFile): PerResource {
    const { axes, fail } = this;
    const path = ["model", "capacity"];
    if (axes.includes(STATED)) checkName(STATED, [STATED], ["grid", STATED], fail);
    const scope = this.scope("m", "i", ...(file.capacity ? [STATED] : []));
    const named = readNamedCapacity(model, file, fail);
    if (named) return named.map(([written, key]) => this.read(written, key, scope));
    if (model.capacity === undefined && !file.capacity) {
      fail(path, `it is missing, and the file states none for ${file.resources.join(", ")}`);
    }
    return this.readPerResource((model.capacity ?? STATED) as Written | Written[], path, scope);
  }

  private readFormulaRule(
    model: FormulaModel,
    overrides: NonNullable<FormulaModel["sample"]>,
  ): PathFormulas {
    const locate = (key: "consumption" | "reward"): KeyPath =>
      overrides[key] === undefined ? ["model", key] : ["model", "sample", key];
    const lets = mergeLets(
      listLets(model.let, ["model"]),
      listLets(overrides.let, ["model", "sample"]),
    );
    const { ranks } = this.instance;
    const known = [...this.axes, ...ranks.keys(), "m", "j", "t"];
    const all = new Set(lets.map(([name]) => name));
    const scope = (...more: string[]): Scope => ({
      names: new Set([...known, ...more]),
      ranks,
      lets: all,
    });

    const shared = lets.map(([name, written, path]) => {
      checkName(name, known, path, this.fail);
      const formula = this.read(written, path, scope());
      known.push(name);
      return [name, this.addDrawn(formula)] as const;
    });
    const written = overrides.consumption ?? model.consumption;
    const use = this.readPerResource(written, locate("consumption"), scope("i"));
    const consumption = Array.isArray(use)
      ? use.map((formula, at) => this.addDrawn(formula, at + 1))
      : this.addDrawn(use);
    const reward = this.read(overrides.reward ?? model.reward, locate("reward"), scope("a"));
    return { let: shared, consumption, reward: this.addDrawn(reward) };
  }

  private read(written: Written, path: KeyPath, scope: Scope): StudyFormula {
    return new StudyFormula(written, path, scope, this.fail);
  }

  private scope(...besidesAxes: string[]): Scope {
    const { ranks } = this.instance;
    return { names: new Set([...this.axes, ...ranks.keys(), ...besidesAxes]), ranks };
  }

  private addDrawn(formula: StudyFormula, resource?: number): string {
    this.drawn.push({ formula, resource });
    return formula.text;
  }

  private readPerResource(written: Written | Written[], path: KeyPath, scope: Scope): PerResource {
    if (!Array.isArray(written)) return this.read(written, path, scope);
    this.lists.push({ path, length: written.length });
    return written.map((one, at) => this.read(one, [...path, at], scope));
  }
}

function listLets(written: FormulaModel["let"], around: KeyPath): Let[] {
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
