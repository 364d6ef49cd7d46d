import { type Orders, RunningSums, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";
import { buildFluidLp, type FluidLp } from "../fluid/fluid-lp.ts";
import { type EpisodeSetup, poolSamples } from "../model/instance.ts";
import { isWanted, perturbReward, perturbRewards, type Ties } from "../model/ties.ts";
import { policyOf } from "../policies/find.ts";
import type { PolicyChoice, PolicyContext, PolicyState } from "../policies/policy.ts";
import { createStreams, type Stream } from "../random/stream.ts";
import { Stock } from "./stock.ts";

/** Shows one order at a time to a policy. It keeps the stock itself, so no policy can overspend. */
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

  /** Pass false for `showsPrices` if only the decisions are read. They are the same either way. */
  constructor(setup: EpisodeSetup, choice: PolicyChoice, solver: SolverName, showsPrices = true) {
    const { capacity } = setup;
    this.ties = choice.options.ties as Ties;
    this.tieStream = this.ties === "split" ? openStream(setup, "orders", "ties") : undefined;
    this.solver = new Solver(solver);
    this.stock = new Stock(capacity);
    this.consumption = new Float64Array(capacity.length);
    this.price = new Float64Array(capacity.length);
    try {
      const context = this.createContext(setup, choice, showsPrices);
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
    let sign = 0;
    if (maySkipPrice && state.provedSign) {
      sign = state.provedSign(j, stock.left, time, reward, consumption);
      // An order that does not fit is rejected at any price.
      if (sign === 0 && !stock.fits(consumption)) sign = -1;
    }
    const byPrice = sign
      ? sign > 0
      : this.quote(time) && isWanted(reward, consumption, this.price, this.ties);
    this.wanted = state.wants ? state.wants(byPrice, reward, consumption, paid) : byPrice;
    this.accepted = this.wanted && stock.take(consumption);
    if (this.accepted) this.earned.add(0, paid);
    state.observe?.(j, reward, consumption, this.wanted, this.accepted);
  }

  dispose(): void {
    this.solver.dispose();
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
  private createContext(
    setup: EpisodeSetup,
    choice: PolicyChoice,
    showsPrices: boolean,
  ): PolicyContext {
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
      lp: (columns) => this.solver.lp(columns, capacity),
      decidingLp: (columns) => this.solver[showsPrices ? "lp" : "decidingLp"](columns, capacity),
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
