import type { SolverName } from "@regretlab/lp";
import { Hang, ReplicationFailure } from "../failure.ts";
import { type Metrics, TICK_SECONDS } from "../metrics/built-in.ts";
import type { Instance } from "../model/instance.ts";
import { hangLimit, repeatUnlessHung, withWatchdog } from "../plugins/watchdog.ts";
import { policyOf } from "../policies/find.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import { buildKnownFluidLp, Simulator } from "./simulator.ts";

/** One policy on one instance, order by order. A plug-in's policy runs under a watchdog. */
export class Episode {
  readonly simulator: Simulator;
  private readonly instance: Instance;
  readonly startedAt: number;
  /** The seconds that one step may take. */
  private readonly limit: number | undefined;

  constructor(instance: Instance, choice: PolicyChoice, solver: SolverName, showsPrices = true) {
    const { capacity, horizon } = instance;
    const start = (): Simulator => new Simulator(instance, choice, solver, showsPrices);
    const { knows, hangAfter } = policyOf(choice);
    // These are made first, so that their time does not count against the policy.
    if (knows === "sample") instance.sample(1);
    buildKnownFluidLp(choice, instance);
    this.instance = instance;
    this.startedAt = performance.now();
    if (choice.plugin !== undefined) this.limit = hangLimit(hangAfter, horizon.n * capacity.length);
    this.simulator = this.limit ? withWatchdog(start, this.limit, () => "start()") : start();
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

  /** Asks a plug-in's policy for its own metrics, and throws if it gives something else. */
  askMetrics(): Metrics {
    const { ownMetrics } = this.simulator;
    return ownMetrics ? withWatchdog(ownMetrics, Number(this.limit), () => "metrics()") : {};
  }

  /** Call it after the last order. */
  measure(): Outcome & { metrics: Record<string, Metrics[string]> } {
    const { simulator } = this;
    const metrics = simulator.measure();
    try {
      if (simulator.ownMetrics) Object.assign(metrics, this.askMetrics());
    } catch (error) {
      // A released plug-in may use the name otherwise. A study that lists metrics checks it first.
      if (!(error instanceof ReplicationFailure) || error instanceof Hang) throw error;
    }
    return { reward: simulator.reward, stock: simulator.stock.net, metrics };
  }
}

export interface Outcome {
  readonly reward: number;
  /** After the last order. It is negative where the policy has overspent. */
  readonly stock: Float64Array;
  readonly metrics: Metrics;
}

/** Runs a whole episode. `watch` is called after each order, and sees its exact price. */
export function runEpisode(
  instance: Instance,
  policy: PolicyChoice,
  solver: SolverName,
  watch?: (simulator: Simulator) => void,
): Outcome {
  const episode = new Episode(instance, policy, solver, watch !== undefined);
  try {
    episode.finish(watch);
    const ticks = Math.round((performance.now() - episode.startedAt) / 1000 / TICK_SECONDS);
    const outcome = episode.measure();
    outcome.metrics.seconds = ticks * TICK_SECONDS;
    return outcome;
  } finally {
    episode.simulator.dispose();
  }
}
