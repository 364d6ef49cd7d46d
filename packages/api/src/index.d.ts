// All that `import … from "regretlab"` offers. Whatever stands here keeps working in later releases.

import type { Backtest, Comparison, Growth, StoredResults, StudyResults } from "./json.js";

export type * from "./json.js";

/** A reward, and a consumption of each resource. */
export interface Order {
  readonly reward: number;
  readonly consumption: readonly number[];
  /** When it arrives, where orders have times. */
  readonly time?: number;
}

/** Each option's default. A list gives the words that the option may be, the default first. */
export type OptionDefaults = Readonly<Record<string, number | readonly string[]>>;

export type OptionValues<Defaults extends OptionDefaults> = {
  readonly [Name in keyof Defaults]: Defaults[Name] extends readonly (infer Word)[] ? Word : number;
};

/**
 * The LP "maximise Σ uₖxₖ subject to Σ aₖxₖ ≤ stock and 0 ≤ x ≤ 1" over a queue of orders.
 * Each solve starts from the last, so one that follows a small change takes microseconds.
 */
export interface Lp {
  /** The number of orders in it. */
  readonly size: number;
  add(order: Order): void;
  /** Takes out the oldest `count` orders, by default one. */
  drop(count?: number): void;
  /** The lexicographically lowest optimal price. */
  price(stock: readonly number[]): number[];
  value(stock: readonly number[]): number;
}

/** Where a policy stands just before an order. */
export interface Turn {
  /** The order's number, from 1. */
  readonly j: number;
  /** The orders expected from here on, this one included: n − j + 1 unless arrivals are random. */
  readonly left: number;
  /** Under `overspend` it may be negative, which an LP takes as 0. */
  readonly stock: readonly number[];
  readonly time?: number;
}

export interface Decision {
  readonly wanted: boolean;
  /** Whether it was wanted and, unless the model has `overspend`, fitted. */
  readonly accepted: boolean;
  /** The price quoted for it, if the policy had one. */
  readonly price: readonly number[] | undefined;
}

/** Expectations under the model. */
export interface Distributions {
  /** The population price p*ₙ(d₀). */
  readonly price: readonly number[];
  /** The values, vectors and matrices of the model's `instance`, by name. Arrays count from 0. */
  readonly instance: Readonly<Record<string, number | number[] | number[][]>>;
  /** The population price of the orders from this one on, at this stock. Turns may not go back. */
  priceAt(turn: Turn): number[];
  /** What the fluid solution expects this order to use of each resource. */
  plannedUse(turn: Turn): number[];
}

/** What a policy is given before the first order. */
export interface PolicyContext {
  /** The number of orders, or its expectation if arrivals are random. */
  readonly n: number;
  readonly capacity: readonly number[];
  /** Only for a policy that knows the sample. */
  sample(): Order[];
  /** Only for a policy that knows the distributions. */
  distributions(): Distributions;
  lp(orders?: readonly Order[]): Lp;
  /** A uniform in (0, 1) from the replication's own stream. */
  random(): number;
}

/** A policy's state in one replication. It needs `price`, `wants` or both. */
export interface PolicyState {
  /** Asked before the order is shown. Without `wants`, the order is wanted if u > a·p. */
  price?(turn: Turn): ArrayLike<number>;
  wants?(order: Order, turn: Turn): boolean;
  /** Shows each order once it is decided. */
  observe?(order: Order, decision: Decision, turn: Turn): void;
  /** Asked after the last order. It gives the policy's own metrics, under the same names each time. */
  metrics?(): Readonly<Record<string, number>>;
}

export interface PolicyDefinition<Defaults extends OptionDefaults = OptionDefaults> {
  /** Letters, digits, "-" and "_". */
  readonly name: string;
  readonly summary?: string;
  readonly source?: string;
  /** What it may see beside the orders so far. By default nothing. */
  readonly knows?: "nothing" | "sample" | "distributions";
  readonly options?: Defaults;
  /** The seconds after which one call is taken for hung. By default 5, and more for large n × m. */
  readonly hangAfter?: number;
  /** Called for each replication. All state belongs inside it. */
  start(context: PolicyContext, options: OptionValues<Defaults>): PolicyState;
}

export interface ModelContext {
  readonly n: number;
  /** The number of resources. */
  readonly m: number;
  /** A uniform in (0, 1). Take the same number for every order, and cells stay paired. */
  random(): number;
}

export interface ModelDefinition<Name extends string = string> {
  /** Letters, digits, "-" and "_". */
  readonly name: string;
  /** Each option's default. */
  readonly options?: Readonly<Record<Name, number>>;
  /** As for a policy. */
  readonly hangAfter?: number;
  /** Called for each path. What it returns draws order j = 1, 2, … at its time t in (0, 1]. */
  start(
    context: ModelContext,
    options: Readonly<Record<Name, number>>,
  ): (j: number, t: number) => Order;
}

/** Export the result from a plug-in file, or pass it to `checkPolicy` or `livePolicy`. */
export function definePolicy<const Defaults extends OptionDefaults = Record<never, number>>(
  definition: PolicyDefinition<Defaults>,
): PolicyDefinition<Defaults>;

/** Export the result from a plug-in file. */
export function defineModel<Name extends string = never>(
  definition: ModelDefinition<Name>,
): ModelDefinition<Name>;

/** A built-in policy's name, or a policy of your own. */
export type Policy = string | PolicyDefinition;
export type PolicyOptions = Readonly<Record<string, number | string>>;

/** Runs the conformance suite. Gives a sentence for each fault, so none if the policy passes. */
export function checkPolicy(policy: Policy, options?: PolicyOptions): Promise<string[]>;

export function createLp(orders?: readonly Order[]): Promise<Lp>;

export interface LiveSetup {
  /** By default "single-sample". Not one that knows the distributions. */
  readonly policy?: Policy;
  readonly options?: PolicyOptions;
  readonly capacity: readonly number[];
  /** Its times and the orders' must count from the same point of their seasons, or a warning is emitted. */
  readonly sample?: readonly Order[];
  /** The number of orders expected. By default the sample's length. */
  readonly n?: number;
  /** For a policy that makes random choices. By default 1. */
  readonly seed?: number;
}

export interface LivePolicy {
  /**
   * Decides the next order for good. A malformed order throws, and changes nothing.
   * If the policy itself throws, so does every later call.
   */
  decide(order: Order): Decision;
  readonly stock: readonly number[];
  /** The reward of the orders accepted so far. */
  readonly reward: number;
}

export function livePolicy(setup: LiveSetup): Promise<LivePolicy>;

export interface RunOptions {
  /** The store. By default "regretlab.db". */
  readonly db?: string;
  /** By default the cores that this process may use. */
  readonly threads?: number;
  /** Overrides, each as `--set` takes it: "replications=100". */
  readonly set?: readonly string[];
  /** Stops the run, which is then rejected. What is finished stays stored. */
  readonly signal?: AbortSignal;
}

/** Computes what the store lacks. `study` is a file's path, or what such a file would hold. */
export function runStudy(study: string | object, options?: RunOptions): Promise<StudyResults>;

export interface ReadOptions {
  /** The store. By default "regretlab.db". */
  readonly db?: string;
  /** What to analyse in place of the regret. */
  readonly metric?: string;
  /** Receives a note if the file has changed since its run. By default that is a process warning. */
  readonly onNote?: (note: string) => void;
}

/** Reads a stored study's estimates. `study` is its name, or its file's path. */
export function results(study: string, options?: ReadOptions): Promise<StoredResults>;

export interface CompareOptions extends ReadOptions {
  /** A policy's label or, with `axis`, a value of that axis, which is by default its first. */
  readonly baseline?: string | number;
  /** Compares each policy with itself along this axis of the grid. */
  readonly axis?: string;
}

export function compare(study: string, options: CompareOptions): Promise<Comparison>;

export function growth(study: string, options?: ReadOptions): Promise<Growth>;

/** The flags of `regretlab backtest`. */
export interface BacktestOptions {
  /** A file of earlier orders, for the policies that know a sample. */
  readonly sample?: string;
  /** One amount for all resources, one for each, or one for each column's name. */
  readonly capacity?: number | readonly number[] | Readonly<Record<string, number>>;
  /** Each as `--policy` takes it: "dual-descent:step=0.5". By default all that can run. */
  readonly policies?: readonly string[];
  readonly plugins?: readonly string[];
  readonly origin?: string | number;
  readonly sampleOrigin?: string | number;
  readonly sheet?: string | number;
  readonly sampleSheet?: string | number;
  readonly problem?: number;
  readonly sampleProblem?: number;
  readonly seed?: number;
  readonly solver?: "auto" | "highs";
  /** The names of columns. */
  readonly reward?: string;
  readonly time?: string;
  readonly resources?: readonly string[];
  readonly ignore?: readonly string[];
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
  readonly dates?: "dmy" | "mdy" | "ymd" | "serial";
  readonly totals?: "skip" | "keep";
  readonly emptyReward?: "skip" | "zero";
  readonly unsorted?: "sort" | "keep";
  /** Receives notes on how the files were read. By default only warnings are emitted. */
  readonly onNote?: (note: string) => void;
}

/** Plays policies on the orders in a table or an OR-Library file. A policy that fails rejects it. */
export function backtest(file: string, options?: BacktestOptions): Promise<Backtest>;
