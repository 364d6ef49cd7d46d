import { dot, type Orders, RunningSums, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";
import { buildFluidLp, type FluidLp } from "../fluid/fluid-lp.ts";
import { type EpisodeSetup, poolSamples } from "../model/instance.ts";
import {
  perturbReward,
  perturbRewards,
  reducedCostSign,
  SPLIT_WIDTH,
  type Ties,
} from "../model/ties.ts";
import { policyOf } from "../policies/find.ts";
import type { PolicyChoice, PolicyContext, PolicyState } from "../policies/policy.ts";
import { createStreams, type Stream } from "../random/stream.ts";
import { Stock } from "./stock.ts";

/** Shows one order at a time to a policy. It keeps the stock itself, so no policy can cheat. */
export class Simulator {
  /** The number of the last order decided, from 1. The next four fields describe that order. */
  j = 0;
  /** The caller puts each order's consumption here. */
  readonly consumption: Float64Array;
  /** NaN where the policy quoted no price. */
  readonly price: Float64Array;
  wanted = false;
  accepted = false;
  readonly stock: Stock;

  private readonly ties: Ties;
  private readonly tieStream: Stream | undefined;
  private readonly solver: Solver;
  private readonly state: PolicyState;
  private readonly earned = new RunningSums(1);
  private readonly capacity: Float64Array;
  private readonly mayOverspend: boolean;
  private readonly showsPrices: boolean;
  private acceptances = 0;
  /** The first order that was wanted and did not fit, or 0. */
  private stockout = 0;
  private tiedOrders = 0;
  private tiedReward = 0;

  /** Pass false for `showsPrices` if only the decisions are read. They are the same either way. */
  constructor(setup: EpisodeSetup, choice: PolicyChoice, solver: SolverName, showsPrices = true) {
    const { capacity } = setup;
    this.ties = choice.options.ties as Ties;
    this.tieStream = this.ties === "split" ? openStream(setup, "orders", "ties") : undefined;
    this.solver = new Solver(solver);
    this.capacity = capacity;
    this.showsPrices = showsPrices;
    this.mayOverspend = setup.model?.overspend ?? false;
    this.stock = new Stock(capacity, this.mayOverspend);
    this.consumption = new Float64Array(capacity.length);
    this.price = new Float64Array(capacity.length);
    try {
      const context = this.createContext(setup, choice);
      this.state = policyOf(choice).start(context, choice.options);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get reward(): number {
    return this.earned.get(0);
  }

  get fallbacks(): number {
    return this.solver.fallbacks;
  }

  /** With `maySkipPrice` the decision is the same, but `price` may be an earlier one. */
  decide(paid: number, time: number | undefined, maySkipPrice: boolean): void {
    const { consumption, state, stock } = this;
    const j = ++this.j;
    const reward = this.tieStream ? perturbReward(paid, this.tieStream) : paid;
    const proved = maySkipPrice && state.provedSign ? this.proveSign(reward, paid, time) : 0;
    const sign =
      proved || (this.quote(time) ? reducedCostSign(reward, consumption, 0, this.price) : -1);
    const isPlain = sign !== 0 && !(state.wants || this.tieStream);
    const wanted = isPlain ? sign > 0 : this.rule(sign, proved !== 0, reward, paid);
    const accepted = wanted && (stock.fits(consumption) || this.runOut());
    if (accepted) {
      stock.take(consumption);
      this.earned.add(0, paid);
      if (!this.isEmptyOrder(paid)) this.acceptances++;
    }
    this.wanted = wanted;
    this.accepted = accepted;
    state.observe?.(j, reward, consumption, wanted, accepted);
  }

  /** Whether an order is wanted, where the policy's own rule or the tie rule may have a say. */
  private rule(sign: number, isProved: boolean, reward: number, paid: number): boolean {
    const { consumption, state } = this;
    const ruling = state.wants?.(reward, consumption, paid);
    if (ruling !== undefined) return ruling;
    if (sign === 0 || (this.tieStream && !isProved && this.isSplitTie(paid))) this.countTie(paid);
    return (
      state.splitTie?.(reward, consumption, paid) ??
      (sign === 0 ? this.ties === "accept" : sign > 0)
    );
  }

  /** Notes that a wanted order does not fit, and says whether it is accepted all the same. */
  private runOut(): boolean {
    this.stockout ||= this.j;
    return this.mayOverspend;
  }

  /** The built-in metrics of the orders so far, apart from the time. */
  measure(): Record<string, number> {
    return {
      fallbacks: this.fallbacks,
      accepted: this.acceptances,
      leftover: this.stock.measureLeftover(this.capacity),
      stockout: this.stockout || this.j + 1,
      ties: this.tiedOrders,
      // Single precision halves its room in the store.
      tiedReward: Math.fround(this.tiedReward),
      solves: this.state.countSolves?.(this.j) ?? 0,
      violation: this.stock.measureViolation(),
    };
  }

  /** A plug-in's own metrics. It is undefined for a policy that has none. */
  get ownMetrics(): PolicyState["metrics"] {
    return this.state.metrics;
  }

  dispose(): void {
    this.solver.dispose();
  }

  /**
   * The sign of the reduced cost, where the price is needed neither for it nor for a metric. Shown
   * prices depend in their last bits on the solves before, so with them no solve is added for a metric.
   */
  private proveSign(reward: number, paid: number, time: number | undefined): number {
    const { j, consumption, state, stock, showsPrices } = this;
    const sign =
      this.tieStream && !showsPrices
        ? this.proveClearOfSplit(paid, time)
        : (state.provedSign?.(j, stock.left, time, reward, consumption) ?? 0);
    // An order that does not fit is rejected at any price.
    const isMoot = sign === 0 && (showsPrices || this.stockout > 0) && !this.mayOverspend;
    return isMoot && !stock.fits(consumption) ? -1 : sign;
  }

  /** A sign that holds even for a reward moved towards the price by the width of a tie. */
  private proveClearOfSplit(paid: number, time: number | undefined): number {
    const { j, consumption, state, stock } = this;
    const width = SPLIT_WIDTH * Math.abs(paid);
    // The last price nearly always tells the side, which saves a second proof.
    const side = paid > dot(consumption, 0, this.price) ? 1 : -1;
    const sign = state.provedSign?.(j, stock.left, time, paid - side * width, consumption) ?? 0;
    if (sign !== -side) return sign;
    return state.provedSign?.(j, stock.left, time, paid + side * width, consumption) === sign
      ? sign
      : 0;
  }

  private isSplitTie(paid: number): boolean {
    return Math.abs(paid - dot(this.consumption, 0, this.price)) <= SPLIT_WIDTH * Math.abs(paid);
  }

  /** The tie rule decides nothing about an order that could not be accepted. */
  private countTie(paid: number): void {
    if (this.isEmptyOrder(paid) || !(this.mayOverspend || this.stock.fits(this.consumption)))
      return;
    this.tiedOrders++;
    this.tiedReward += Math.abs(paid);
  }

  /** A period without a request is played as an order that pays nothing and uses nothing. */
  private isEmptyOrder(paid: number): boolean {
    return paid === 0 && this.consumption.every((amount) => amount === 0);
  }

  /** Asks the policy for its price, and says whether it quoted one. */
  private quote(time: number | undefined): boolean {
    const { price } = this;
    const quoted = this.state.price(this.j, this.stock.left, time);
    if (!quoted) {
      price.fill(Number.NaN);
      return false;
    }
    for (let i = 0; i < price.length; i++) {
      price[i] = quoted[i];
      if (!Number.isFinite(price[i])) {
        throw new ReplicationFailure(
          `the price of resource ${i + 1} is ${price[i]} at order ${this.j}`,
        );
      }
    }
    return true;
  }

  /** The context gives a policy only what it is declared to know. */
  private createContext(setup: EpisodeSetup, choice: PolicyChoice): PolicyContext {
    const { capacity, horizon } = setup;
    const { name, knows } = policyOf(choice);
    const samplePath = (path: number): Orders =>
      this.tieStream
        ? perturbRewards(setup.sample(path), openStream(setup, `sample ${path}`, "ties"))
        : setup.sample(path);
    return {
      n: horizon.n,
      horizon,
      capacity,
      netStock: this.stock.net,
      model: setup.model,
      lp: (columns) => this.solver.lp(columns, capacity),
      decidingLp: (columns) =>
        this.solver[this.showsPrices ? "lp" : "decidingLp"](columns, capacity),
      stream: () => openStream(setup, "policy", "choices"),
      sample(paths) {
        if (knows !== "sample") throw new Error(`${name} may not see the sample.`);
        return poolSamples(samplePath, paths);
      },
      fluidLp: () => {
        const fluidLp = buildKnownFluidLp(choice, setup);
        if (!fluidLp) throw new Error(`${name} may not see the model.`);
        return fluidLp;
      },
    };
  }
}

/** The fluid LP of the distributions that the policy knows, if it knows any. It is cached. */
export function buildKnownFluidLp(
  choice: PolicyChoice,
  { model, seed }: Pick<EpisodeSetup, "model" | "seed">,
): FluidLp | undefined {
  const { knows, forecasts } = policyOf(choice);
  if (knows !== "distributions" || !model) return undefined;
  const path = forecasts ? "sample" : "orders";
  return buildFluidLp(model, path, seed, choice.options.ties === "split");
}

function openStream(setup: EpisodeSetup, path: string, purpose: string): Stream {
  const { seed, model, horizon, replication } = setup;
  return createStreams(seed, model?.n ?? horizon.n, replication, path)(purpose);
}
