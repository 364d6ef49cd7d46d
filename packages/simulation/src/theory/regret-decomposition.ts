import { dot, type Lp, RunningSums, type Solver } from "@regretlab/lp";
import type { Offline } from "../engine/offline.ts";
import type { Simulator } from "../engine/simulator.ts";
import { ReplicationFailure } from "../failure.ts";
import type { Instance } from "../model/instance.ts";

/** Rounding in the sums, as a share of all the rewards' sizes. */
const ROUNDING = 1e-9;

const [MYOPIC, ACCEPTANCES, REJECTIONS] = [0, 1, 2];

/**
 * Decomposes one episode's regret in two ways: into the myopic regrets of the paper's section 5,
 * and exactly, at the offline price, into wrong acceptances, wrong rejections and leftover stock.
 */
export class RegretDecomposition {
  /** Section 5's term for the last order: what hindsight gets from it, less what the policy got. */
  lastTerm = 0;
  private hindsightOfLast = 0;
  private readonly sums = new RunningSums(3);
  private readonly instance: Instance;
  private readonly offline: Offline;
  private readonly price: Float64Array;
  private readonly hindsight: Lp;

  constructor(instance: Instance, offline: Offline, solver: Solver) {
    this.instance = instance;
    this.offline = offline;
    this.price = Float64Array.from(offline.prices);
    this.hindsight = solver.lp(instance.orders, instance.capacity);
  }

  get myopic(): number {
    return this.sums.get(MYOPIC) + this.lastTerm;
  }

  get wrongAcceptances(): number {
    return this.sums.get(ACCEPTANCES);
  }

  get wrongRejections(): number {
    return this.sums.get(REJECTIONS);
  }

  leftOver({ stock }: Simulator): number {
    return dot(stock.left, 0, this.price);
  }

  /** Call it before the last order is decided. */
  beforeLast({ j, stock }: Simulator): void {
    this.hindsight.price(j, j + 1, stock.left);
    this.hindsightOfLast = this.hindsight.value();
  }

  /** Counts the order just decided. */
  add({ j, consumption, accepted, stock }: Simulator): void {
    const { hindsight, sums } = this;
    const { count, rewards } = this.instance.orders;
    const reward = rewards[j - 1];
    const lossAt = (price: Float64Array): number =>
      Math.max(0, (accepted ? -1 : 1) * (reward - dot(consumption, 0, price)));
    sums.add(accepted ? ACCEPTANCES : REJECTIONS, lossAt(this.price));
    if (j === count) this.lastTerm = this.hindsightOfLast - (accepted ? reward : 0);
    // Most decisions are provably those of hindsight, and lose nothing.
    else if (
      hindsight.provedSign(j, count, stock.left, reward, consumption) !== (accepted ? 1 : -1)
    ) {
      sums.add(MYOPIC, lossAt(hindsight.price(j, count, stock.left)));
    }
  }

  /** The identity and the bound hold on every path, so a path that breaks one must not count. */
  check(simulator: Simulator): void {
    const regret = this.offline.value - simulator.reward;
    const parts = this.wrongAcceptances + this.wrongRejections + this.leftOver(simulator);
    const size = this.instance.orders.rewards.reduce((sum, u) => sum + Math.abs(u), 0);
    const rounding = ROUNDING * (size + dot(this.instance.capacity, 0, this.price));
    if (!(Math.abs(parts - regret) <= rounding)) {
      throw new ReplicationFailure(`the regret is ${regret}, but its parts add up to ${parts}`);
    }
    if (!(this.myopic >= regret - rounding)) {
      throw new ReplicationFailure(`the regret ${regret} is above its myopic bound ${this.myopic}`);
    }
  }
}
