import { type Figures, isMean } from "./figures.ts";
import { hasLabel, widened } from "./looks.ts";
import { misfitOf } from "./subtotals.ts";

/** All rows but `others`, and how one of those compares with them. */
export class Orders {
  readonly size: number;
  private readonly figures: Figures;
  private readonly others: ReadonlySet<number>;
  private readonly labels: number;
  private readonly sums: number[];
  private looks = 0;

  /** `labels` are the bits of a look that count. */
  constructor(figures: Figures, others: ReadonlySet<number>, labels: number) {
    this.figures = figures;
    this.others = others;
    this.labels = labels;
    this.size = figures.count - others.size;
    this.sums = figures.columns.map(() => 0);
    let from = 0;
    for (const end of new Uint32Array([...others, figures.count]).sort()) {
      for (let c = 0; c < this.sums.length; c++) this.sums[c] += figures.sum(c, from, end);
      for (let at = from; at < end; at++) this.looks |= figures.look(at);
      from = end + 1;
    }
  }

  /** It has a kind of cell that no order has in that column. */
  isUnlike(at: number, bits = this.labels): boolean {
    return (this.figures.look(at) & ~widened(this.looks) & bits) !== 0;
  }

  isLabelled(at: number): boolean {
    return hasLabel(this.figures.look(at), this.looks);
  }

  /** An order, other than `except`, has the same reward and most other numbers, if not its id. */
  hasTwin(at: number, except = at): boolean {
    const { figures } = this;
    const [reward, ...rest] = figures.values(at);
    const sameIn = (k: number): number =>
      rest.filter((value, c) => value === figures.value(c + 1, k)).length;
    return this.some(
      (k) => figures.value(0, k) === reward && k !== except && 2 * sameIn(k) >= rest.length,
    );
  }

  /** One of its numbers is larger than any order's. */
  isLargest(at: number): boolean {
    const { figures } = this;
    return figures
      .values(at)
      .some((value, c) => value > 0 && !this.some((k) => figures.value(c, k) >= value));
  }

  /** It uses no resource, which no order of its look does. */
  isIdle(at: number): boolean {
    const { figures } = this;
    return (
      figures.usesNothing(at) && (this.isUnlike(at) || !this.some((k) => figures.usesNothing(k)))
    );
  }

  isTotal(at: number): boolean {
    const { figures, sums, size } = this;
    const isUnlike = this.isUnlike(at);
    const misfit = misfitOf(figures.values(at), sums, size, isUnlike);
    return (
      size > 1 &&
      misfit !== undefined &&
      misfit < 2 &&
      (isUnlike || (size > 2 && this.isLargest(at)))
    );
  }

  isMean(at: number): boolean {
    if (!(this.isLabelled(at) || this.isUnlike(at))) return false;
    return isMean(this.figures.values(at), this.sums, this.size) && !this.hasTwin(at);
  }

  isSummary(at: number): boolean {
    return this.isIdle(at) || this.isTotal(at) || this.isMean(at);
  }

  /** Each number that it gives is at least this share of the orders' sum, and above any order's. */
  isExceededBy(at: number, share = 1): boolean {
    const { figures, sums } = this;
    const isLarge = (value: number, c: number): boolean =>
      sums[c] > 0 && value >= share * sums[c] && !this.some((k) => figures.value(c, k) >= value);
    return figures.values(at).every((value, c) => (c > 0 && value === 0) || isLarge(value, c));
  }

  private some(holds: (at: number) => boolean): boolean {
    for (let at = 0; at < this.figures.count; at++)
      if (holds(at) && !this.others.has(at)) return true;
    return false;
  }
}
