import type { FluidLp } from "../fluid/fluid-lp.ts";
import { deltaAt } from "../fluid/solve.ts";
import type { Instance } from "../model/instance.ts";

/**
 * Theorem 2's stopping time, as the orders left when the stock per order first leaves the ball
 * around the δ-path, and when the stock first falls below the largest consumption.
 */
export class StoppingTime {
  afterBall = 0;
  afterStock = 0;
  private readonly instance: Instance;
  private readonly fluidLp: FluidLp;
  private readonly radius: number;
  private readonly delta: Float64Array;

  constructor(instance: Instance, fluidLp: FluidLp, radius: number) {
    this.instance = instance;
    this.fluidLp = fluidLp;
    this.radius = radius;
    this.delta = new Float64Array(instance.capacity.length);
  }

  /** Looks at the stock after order j. */
  add(j: number, stock: Float64Array): void {
    const { horizon, orders, capacity } = this.instance;
    const { use, largest } = this.fluidLp;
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
