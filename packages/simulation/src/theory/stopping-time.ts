import type { FluidLp } from "../fluid/fluid-lp.ts";
import { deltaAt } from "../fluid/solve.ts";
import type { Instance } from "../model/instance.ts";

/** Theorem 2's stopping time, by each of its two causes, as the orders left when it strikes. */
export class Stopping {
  afterBall = 0;
  afterStock = 0;
  private readonly instance: Instance;
  private readonly population: FluidLp;
  private readonly radius: number;
  private readonly delta: Float64Array;

  constructor(instance: Instance, population: FluidLp, radius: number) {
    this.instance = instance;
    this.population = population;
    this.radius = radius;
    this.delta = new Float64Array(instance.capacity.length);
  }

  /** Looks at the stock after order j. */
  add(j: number, stock: Float64Array): void {
    const { horizon, orders, capacity } = this.instance;
    const { use, largest } = this.population;
    const passed = horizon.passed(j, orders.times?.[j - 1]);
    const left = horizon.n - passed;
    if (!(left > 0)) return;
    for (let i = 0; this.afterStock === 0 && i < stock.length; i++) {
      if (stock[i] < largest[i] * (1 - 1e-9)) this.afterStock = left;
    }
    if (this.afterBall > 0) return;
    const delta = deltaAt(use, capacity, passed, this.delta);
    let squares = 0;
    for (let i = 0; i < stock.length; i++) {
      const gap = stock[i] / left - delta[i];
      squares += gap * gap;
    }
    if (Math.sqrt(squares) > this.radius) this.afterBall = left;
  }
}
