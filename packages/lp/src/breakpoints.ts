import type { Scratch } from "./scratch.ts";
import { CANCELLATION } from "./tolerance.ts";

/** Below this many, picking the least again and again beats partitioning. */
const FEW = 32;

/** The points along a line at which variables change side, and the slope that each takes away. */
export class Breakpoints {
  readonly keys: Float64Array;
  readonly variables: Int32Array;
  readonly weights: Float64Array;
  private size = 0;

  constructor({ keys, variables, weights }: Scratch) {
    this.keys = keys;
    this.variables = variables;
    this.weights = weights;
  }

  clear(): void {
    this.size = 0;
  }

  add(variable: number, key: number, weight: number): void {
    const at = this.size++;
    this.variables[at] = variable;
    this.keys[at] = key;
    this.weights[at] = weight;
  }

  /**
   * The place of the breakpoint at which the weights, by rising key, reach `slope`; -1 if they
   * never do. Those passed on the way are moved before it. A weighted quickselect: linear time.
   */
  select(slope: number): number {
    const { keys, weights } = this;
    let left = slope;
    let low = 0;
    let high = this.size;
    while (high - low > FEW) {
      const middle = this.partition(low, high);
      let weight = 0;
      for (let h = low; h < middle; h++) weight += weights[h];
      if (weight >= left) high = middle;
      else {
        left -= weight;
        low = middle;
      }
    }
    for (; low < high; low++) {
      let least = low;
      for (let h = low + 1; h < high; h++) if (keys[h] < keys[least]) least = h;
      this.swap(low, least);
      left -= weights[low];
      if (left <= 0) return low;
    }
    // Weights that suffice can fall a rounding short, and a shorter step is still a sound one.
    return left <= CANCELLATION * slope ? high - 1 : -1;
  }

  /** Hoare's partition, which splits equal keys evenly. Returns where the upper part starts. */
  private partition(low: number, high: number): number {
    const { keys } = this;
    const pivot = keys[(low + high - 1) >>> 1];
    let up = low - 1;
    let down = high;
    for (;;) {
      do up++;
      while (keys[up] < pivot);
      do down--;
      while (keys[down] > pivot);
      if (up >= down) return down + 1;
      this.swap(up, down);
    }
  }

  private swap(g: number, h: number): void {
    const { keys, weights, variables } = this;
    const key = keys[g];
    const weight = weights[g];
    const variable = variables[g];
    keys[g] = keys[h];
    weights[g] = weights[h];
    variables[g] = variables[h];
    keys[h] = key;
    weights[h] = weight;
    variables[h] = variable;
  }
}
