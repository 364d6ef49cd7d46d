import type { Constants } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { canonical, nodesOf, type Value } from "../formula/syntax.ts";

/** The checked formulas that draw one path. */
export interface PathFormulas {
  readonly let: readonly (readonly [name: string, formula: string])[];
  /** One for all resources, or one for each. */
  readonly consumption: string | readonly string[];
  readonly reward: string;
}

/** A path that a plug-in's model draws. Its options are formulas over the grid's names. */
export interface PluginPath {
  /** The hash of the plug-in's source. */
  readonly plugin: string;
  readonly name: string;
  readonly options: readonly (readonly [name: string, formula: string])[];
}

export const DATA_DRAWS = ["shuffle", "bootstrap", "network"] as const;

/** A path drawn from the numbers of a file. */
export interface DataPath {
  /** The hash of the numbers. */
  readonly data: string;
  readonly draw: (typeof DATA_DRAWS)[number];
  /** The numbers, packed. Only drawing needs them. */
  readonly content?: string;
}

export type PathRule = PathFormulas | PluginPath | DataPath;
export type PathName = "orders" | "sample";

/** The study's `instance`: parameters of the model that are drawn before any order. */
export interface InstanceRule {
  /** A vector has one size, and a matrix two. The sizes are formulas too. */
  readonly draws: readonly (readonly [name: string, sizes: readonly string[], formula: string])[];
  /** With it, one instance serves every replication. */
  readonly seed?: number;
  /** If the capacity reads the instance: one formula for all resources, or one for each. */
  readonly capacity?: readonly string[];
  /** The capacities in the model's file, if those formulas read them. */
  readonly stated?: readonly number[];
}

/** A cell's model as plain data: all that a thread needs to draw from it. */
export interface Model {
  readonly n: number;
  /** All 0 until `drawParameters`, if the capacity reads the instance. */
  readonly capacity: readonly number[];
  /** The values that the formulas use, apart from n and m. */
  readonly values: Readonly<Record<string, Value>>;
  readonly orders: PathRule;
  /** Absent where the sample is drawn as the orders are. */
  readonly sample?: PathRule;
  /** A formula in t. With it, orders arrive as a Poisson process at n times this rate. */
  readonly arrivals?: string;
  /** A wanted order is accepted whether or not it fits. */
  readonly overspend?: true;
  /** The parameters that are yet to be drawn. */
  readonly instance?: InstanceRule;
  /** The parameters that have been drawn, which `values` has too. */
  readonly drawn?: { readonly values: Model["values"]; readonly isFixed: boolean };
}

/** Whether each replication draws parameters of its own. */
export function hasRandomInstance({ instance }: Pick<Model, "instance">): boolean {
  return instance !== undefined && instance.seed === undefined;
}

export function ruleOf(model: Model, path: PathName): PathRule {
  return (path === "sample" && model.sample) || model.orders;
}

/** The rule of a model that comes from a file. It serves the sample too. */
export function dataRuleOf({ orders }: Pick<Model, "orders">): DataPath | undefined {
  return "data" in orders ? orders : undefined;
}

/** The hashes of the plug-ins that a model and these policies come from. */
export function pluginsIn(
  { orders, sample }: Model,
  policies: readonly { plugin?: string }[],
): string[] {
  const parts = [orders, sample ?? orders, ...policies];
  return [...new Set(parts.flatMap((part) => ("plugin" in part && part.plugin) || []))];
}

/** The values that are constant in a cell, by name. */
export function valuesOf({ values, n, capacity }: Model): Constants {
  return new Map<string, Value>([...Object.entries(values), ["n", n], ["m", capacity.length]]);
}

/** Whether a path depends on any of these names or functions, as far as its formulas show. */
export function reads(model: Model, path: PathName, ...names: string[]): boolean {
  if (dataRuleOf(model)?.draw === "network") return names.includes("t");
  const rule = ruleOf(model, path);
  if (!("let" in rule)) return false;
  return [rule.let.map(([, text]) => text), rule.consumption, rule.reward]
    .flat()
    .flatMap((text) => [...nodesOf(parseFormula(text))])
    .some((node) => node.kind !== "value" && names.includes(node.name));
}

/** Whether an order can be drawn without drawing those before it. */
export function isMemoryless(model: Model, path: PathName): boolean {
  // Under random arrivals, j depends on the path so far.
  const history = model.arrivals === undefined ? ["previous"] : ["previous", "j"];
  return !("plugin" in ruleOf(model, path) || reads(model, path, ...history));
}

/** The cells of a grid share their rules, so each rule's identity is worked out once. */
const ruleTexts = new WeakMap<PathRule, string>();

/** Text that is equal for two models if they differ at most in how they are written. */
export function modelIdentity(model: Model): string {
  const { n, capacity, values, orders, sample, arrivals, overspend, instance } = model;
  const names = Object.keys(values).sort();
  const numbers = JSON.stringify([n, capacity, names.map((name) => [name, values[name]])]);
  const paths = sample ? `${ruleIdentity(orders)},${ruleIdentity(sample)}` : ruleIdentity(orders);
  const rate = arrivals === undefined ? "" : `,${JSON.stringify(normalise(arrivals))}`;
  const rest = `${overspend ? ",overspend" : ""}${instance ? `,${instanceIdentity(instance)}` : ""}`;
  return `${numbers.slice(0, -1)},[${paths}]${rate}${rest}]`;
}

function instanceIdentity({ draws, seed, capacity, stated }: InstanceRule): string {
  const formulas = draws.map(([name, sizes, text]) => [name, [...sizes, text].map(normalise)]);
  return JSON.stringify([formulas, seed, capacity?.map(normalise), stated]);
}

function ruleIdentity(path: PathRule): string {
  if ("data" in path) return JSON.stringify([path.data, path.draw]);
  const named = (pairs: PathFormulas["let"]): string[][] =>
    pairs.map(([name, text]) => [name, normalise(text)]);
  const text =
    ruleTexts.get(path) ??
    JSON.stringify(
      "plugin" in path
        ? [path.plugin, path.name, named(path.options)]
        : [named(path.let), [path.consumption].flat().map(normalise), normalise(path.reward)],
    );
  ruleTexts.set(path, text);
  return text;
}

function normalise(text: string): string {
  return canonical(parseFormula(text));
}
