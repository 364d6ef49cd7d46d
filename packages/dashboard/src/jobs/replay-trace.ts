import type { ReplayStep } from "@regretlab/api";
import type { Instance } from "@regretlab/simulation";

/** A replay's steps, packed: as objects, a million would take several times the memory. */
export class ReplayTrace {
  length = 0;
  accepted = 0;
  private readonly orders: Instance["orders"];
  private readonly m: number;
  /** For each order: whether it was wanted, whether accepted, the prices and the stock. */
  private readonly numbers: Float64Array;

  constructor({ orders, capacity }: Instance, steps: Iterable<ReplayStep>) {
    this.orders = orders;
    this.m = capacity.length;
    const width = 2 + 2 * this.m;
    this.numbers = new Float64Array(orders.count * width);
    for (const { wanted, accepted, price, stock } of steps) {
      const prices = price.map((entry) => entry ?? Number.NaN);
      this.numbers.set([+wanted, +accepted, ...prices, ...stock], width * this.length++);
      this.accepted += +accepted;
    }
  }

  *steps(first = 1, last = this.length): Generator<ReplayStep> {
    const { orders, m, numbers } = this;
    const slice = (values: ArrayLike<number>, from: number): number[] => {
      const some: number[] = [];
      for (let i = 0; i < m; i++) some.push(values[from + i]);
      return some;
    };
    for (let j = first; j <= Math.min(last, this.length); j++) {
      const at = (j - 1) * (2 + 2 * m);
      yield {
        j,
        time: orders.times?.[j - 1],
        reward: orders.rewards[j - 1],
        consumption: slice(orders.consumption, (j - 1) * m),
        price: slice(numbers, at + 2).map((entry) => (Number.isNaN(entry) ? null : entry)),
        wanted: numbers[at] === 1,
        accepted: numbers[at + 1] === 1,
        stock: slice(numbers, at + 2 + m),
      };
    }
  }
}
