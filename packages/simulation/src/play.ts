import { RunningSums, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "./failure.ts";
import { type Instance, pooledSample, withSplitTies } from "./instance.ts";
import { policyNamed } from "./policies/list.ts";
import type { PolicyChoice, Pricing } from "./policies/policy.ts";
import { Stock } from "./stock.ts";
import { isWanted, type Ties } from "./ties.ts";

/** One policy on one instance, order by order. It keeps the stock, so no policy can overspend. */
export class Play {
  /** The last order decided, from 1, and what became of it. */
  j = 0;
  readonly consumption: Float64Array;
  price: Float64Array;
  wanted = false;
  accepted = false;
  readonly stock: Stock;

  private readonly instance: Instance;
  private readonly seenRewards: Float64Array;
  private readonly ties: Ties;
  private readonly solver: Solver;
  private readonly pricing: Pricing;
  private readonly earned = new RunningSums(1);

  constructor(instance: Instance, { name, options }: PolicyChoice, solver: SolverName) {
    const { capacity, orders } = instance;
    const policy = policyNamed(name);
    this.instance = instance;
    this.ties = options.ties as Ties;
    this.solver = new Solver(solver);
    this.stock = new Stock(capacity);
    this.consumption = new Float64Array(capacity.length);
    this.price = new Float64Array(capacity.length);
    const seen = this.ties === "split" ? withSplitTies(instance) : instance;
    this.seenRewards = seen.orders.rewards;
    try {
      this.pricing = policy.start(
        {
          n: orders.count,
          capacity,
          lp: (columns) => this.solver.lp(columns, capacity),
          sample(paths) {
            if (policy.knows !== "sample") throw new Error(`${name} may not see the sample.`);
            return pooledSample(seen, paths);
          },
        },
        options,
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

  /** Decides the next order at its exact price. False once all are decided. */
  next(): boolean {
    if (this.j === this.instance.orders.count) return false;
    this.decide(false);
    return true;
  }

  /** Decides all the orders left as `next` would, without the prices that no decision needs. */
  finish(): void {
    while (this.j < this.instance.orders.count) this.decide(true);
  }

  dispose(): void {
    this.solver.dispose();
  }

  private decide(maySkipPrice: boolean): void {
    const { orders } = this.instance;
    const { consumption, pricing, stock } = this;
    const k = this.j++;
    const m = consumption.length;
    const reward = this.seenRewards[k];
    const time = orders.times?.[k];
    for (let i = 0; i < m; i++) consumption[i] = orders.consumption[k * m + i];
    let sign = 0;
    if (maySkipPrice && pricing.provedSign) {
      sign = pricing.provedSign(this.j, stock.left, time, reward, consumption);
      // An order that does not fit is rejected at any price.
      if (sign === 0 && !stock.fits(consumption)) sign = -1;
    }
    this.wanted = sign ? sign > 0 : isWanted(reward, consumption, this.quote(time), this.ties);
    this.accepted = this.wanted && stock.take(consumption);
    if (this.accepted) this.earned.add(0, orders.rewards[k]);
    pricing.observe?.(this.j, reward, consumption, this.wanted);
  }

  private quote(time: number | undefined): Float64Array {
    const { price } = this;
    const quoted = this.pricing.price(this.j, this.stock.left, time);
    for (let i = 0; i < price.length; i++) {
      price[i] = quoted[i];
      if (!Number.isFinite(price[i])) {
        throw new ReplicationFailure(
          `the price of resource ${i + 1} is ${price[i]} at order ${this.j}`,
        );
      }
    }
    return price;
  }
}

export interface Outcome {
  readonly reward: number;
  readonly fallbacks: number;
}

/** Plays to the end. `watch` is called after each order, and sees its exact price. */
export function playPolicy(
  instance: Instance,
  policy: PolicyChoice,
  solver: SolverName,
  watch?: (play: Play) => void,
): Outcome {
  const play = new Play(instance, policy, solver);
  try {
    if (watch) while (play.next()) watch(play);
    else play.finish();
    return { reward: play.reward, fallbacks: play.fallbacks };
  } finally {
    play.dispose();
  }
}
