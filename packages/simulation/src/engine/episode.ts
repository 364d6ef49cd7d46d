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
    // These are made first, so that their time does not count against the plug-in.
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
    const { simulator } = this;
    const { consumption, j: k } = simulator;
    const { orders } = this.instance;
    const m = consumption.length;
    for (let i = 0; i < m; i++) consumption[i] = orders.consumption[k * m + i];
    simulator.decide(orders.rewards[k], orders.times?.[k], maySkipPrice);
  }

  /** Calls `advance`, which takes one step, until the orders run out or it returns false. */
  repeat(advance: () => boolean): void {
    const goesOn = (): boolean => !this.isOver && advance();
    if (this.limit) repeatUnlessHung(goesOn, this.limit, () => `order ${this.simulator.j}`);
    else while (goesOn());
  }

  /** Decides all the remaining orders. Unless they are watched, it skips the prices that it can. */
  finish(watch?: (simulator: Simulator) => void): void {
    // With nothing to do between the steps, a plain loop is quicker.
    if (!this.limit && !watch) while (!this.isOver) this.step(true);
    this.repeat(() => {
      this.step(!watch);
      watch?.(this.simulator);
      return true;
    });
  }
}

export interface Outcome {
  readonly reward: number;
  readonly fallbacks: number;
}

/** Runs a whole episode. `watch` is called after each order, and sees its exact price. */
export function runEpisode(
  instance: Instance,
  policy: PolicyChoice,
  solver: SolverName,
  watch?: (simulator: Simulator) => void,
): Outcome {
  const episode = new Episode(instance, policy, solver, watch !== undefined);
  const { simulator } = episode;
  try {
    episode.finish(watch);
    return { reward: simulator.reward, fallbacks: simulator.fallbacks };
  } finally {
    simulator.dispose();
  }
}
