import type { SolverName } from "@regretlab/lp";
import type { Instance } from "../model/instance.ts";
import { hangLimit, repeatUnlessHung, withWatchdog } from "../plugins/watchdog.ts";
import { policyOf } from "../policies/find.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import { buildKnownFluidLp, Simulator } from "./simulator.ts";

/** One policy on one instance, order by order. A plug-in's policy runs under a watchdog. */
export class Episode {
  readonly simulator: Simulator;
  private readonly instance: Instance;
  /** The seconds that one step may take. */
  private readonly limit: number | undefined;

  constructor(instance: Instance, choice: PolicyChoice, solver: SolverName, showsPrices = true) {
    const { capacity, horizon } = instance;
    const start = (): Simulator => new Simulator(instance, choice, solver, showsPrices);
    this.instance = instance;
    if (choice.plugin === undefined) {
      this.simulator = start();
      return;
    }
    const { knows, hangAfter } = policyOf(choice);
    // These are our work, so they do not count against the plug-in.
    if (knows === "sample") instance.sample(1);
    buildKnownFluidLp(choice, instance);
    this.limit = hangLimit(hangAfter, horizon.n * capacity.length);
    this.simulator = withWatchdog(start, this.limit, () => "start()");
  }

  get isOver(): boolean {
    return this.simulator.j === this.instance.orders.count;
  }

  /** Decides the next order. Call it through `repeat`. */
  step(maySkipPrice: boolean): void {
    const { simulator: decider } = this;
    const { consumption, j: k } = decider;
    const { orders } = this.instance;
    const m = consumption.length;
    for (let i = 0; i < m; i++) consumption[i] = orders.consumption[k * m + i];
    decider.decide(orders.rewards[k], orders.times?.[k], maySkipPrice);
  }

  /** Calls `turn`, which takes one step, for each order left, or until it returns false. */
  repeat(turn: () => boolean): void {
    const goesOn = (): boolean => !this.isOver && turn();
    if (this.limit) repeatUnlessHung(goesOn, this.limit, () => `order ${this.simulator.j}`);
    else while (goesOn());
  }

  /** Decides all the orders left, without the prices that no decision needs. */
  finish(): void {
    if (!this.limit) while (!this.isOver) this.step(true);
    this.repeat(() => {
      this.step(true);
      return true;
    });
  }
}

export interface Outcome {
  readonly reward: number;
  readonly fallbacks: number;
}

/** Plays to the end. `watch` is called after each order, and sees its exact price. */
export function runEpisode(
  instance: Instance,
  policy: PolicyChoice,
  solver: SolverName,
  watch?: (decider: Simulator) => void,
): Outcome {
  const play = new Episode(instance, policy, solver, watch !== undefined);
  const { simulator: decider } = play;
  try {
    if (watch) {
      play.repeat(() => {
        play.step(false);
        watch(decider);
        return true;
      });
    } else play.finish();
    return { reward: decider.reward, fallbacks: decider.fallbacks };
  } finally {
    decider.dispose();
  }
}
