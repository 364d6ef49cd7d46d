import { type Orders, RunningSums, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";
import { buildFluidLp, type FluidLp } from "../fluid/fluid-lp.ts";
import { pooledSample, type Setting } from "../model/instance.ts";
import { isWanted, splitReward, splitTies, type Ties } from "../model/ties.ts";
import { policyOf } from "../policies/find.ts";
import type { Context, Policy, PolicyChoice, Pricing } from "../policies/policy.ts";
import { createStreams, type Stream } from "../random/stream.ts";
import { Stock } from "./stock.ts";

/** One policy, shown one order at a time. It keeps the stock, so no policy can overspend. */
export class Simulator {
  /** The last order decided, from 1, and what became of it. */
  j = 0;
  /** The caller puts each order's consumption here. */
  readonly consumption: Float64Array;
  /** NaN where the policy had none. */
  readonly price: Float64Array;
  wanted = false;
  accepted = false;
  readonly stock: Stock;
  readonly policy: Policy;

  private readonly ties: Ties;
  private readonly split: Stream | undefined;
  private readonly solver: Solver;
  private readonly pricing: Pricing;
  private readonly earned = new RunningSums(1);

  /** Unless `showsPrices`, only its decisions are read. They are the same either way. */
  constructor(setting: Setting, choice: PolicyChoice, solver: SolverName, showsPrices = true) {
    const { capacity } = setting;
    this.policy = policyOf(choice);
    this.ties = choice.options.ties as Ties;
    this.split = this.ties === "split" ? streamOf(setting, "orders", "ties") : undefined;
    this.solver = new Solver(solver);
    this.stock = new Stock(capacity);
    this.consumption = new Float64Array(capacity.length);
    this.price = new Float64Array(capacity.length);
    try {
      this.pricing = this.policy.start(
        this.createContext(setting, choice, showsPrices),
        choice.options,
      );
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
    const { consumption, pricing, stock } = this;
    const j = ++this.j;
    const reward = this.split ? splitReward(paid, this.split) : paid;
    let sign = 0;
    if (maySkipPrice && pricing.provedSign) {
      sign = pricing.provedSign(j, stock.left, time, reward, consumption);
      // An order that does not fit is rejected at any price.
      if (sign === 0 && !stock.fits(consumption)) sign = -1;
    }
    const byPrice = sign
      ? sign > 0
      : this.quote(time) && isWanted(reward, consumption, this.price, this.ties);
    this.wanted = pricing.wants ? pricing.wants(byPrice, reward, consumption, paid) : byPrice;
    this.accepted = this.wanted && stock.take(consumption);
    if (this.accepted) this.earned.add(0, paid);
    pricing.observe?.(j, reward, consumption, this.wanted, this.accepted);
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** Whether the policy has a price. */
  private quote(time: number | undefined): boolean {
    const { price } = this;
    const quoted = this.pricing.price(this.j, this.stock.left, time);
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

  /** The policy gets only what it is entitled to. */
  private createContext(setting: Setting, choice: PolicyChoice, showsPrices: boolean): Context {
    const { capacity, horizon } = setting;
    const { name, knows } = this.policy;
    const seen = (path: number): Orders =>
      this.split
        ? splitTies(setting.sample(path), streamOf(setting, `sample ${path}`, "ties"))
        : setting.sample(path);
    return {
      n: horizon.n,
      horizon,
      capacity,
      lp: (columns) => this.solver.lp(columns, capacity),
      decidingLp: (columns) => this.solver[showsPrices ? "lp" : "decidingLp"](columns, capacity),
      stream: () => streamOf(setting, "policy", "choices"),
      sample(paths) {
        if (knows !== "sample") throw new Error(`${name} may not see the sample.`);
        return pooledSample(seen, paths);
      },
      population: () => {
        const fluidLp = buildKnownFluidLp(choice, setting);
        if (!fluidLp) throw new Error(`${name} may not see the model.`);
        return fluidLp;
      },
    };
  }
}

/** The fluid LP of the distributions that the policy knows, if it knows any. It is cached. */
export function buildKnownFluidLp(
  choice: PolicyChoice,
  { model, seed }: Pick<Setting, "model" | "seed">,
): FluidLp | undefined {
  const { knows, forecasts } = policyOf(choice);
  if (knows !== "distributions" || !model) return undefined;
  return buildFluidLp(
    model,
    forecasts ? "sample" : "orders",
    seed,
    choice.options.ties === "split",
  );
}

function streamOf(setting: Setting, path: string, purpose: string): Stream {
  const { seed, model, horizon, replication } = setting;
  return createStreams(seed, model?.n ?? horizon.n, replication, path)(purpose);
}
