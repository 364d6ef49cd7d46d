import type * as Api from "@regretlab/api";
import { type Lp, loadHighs, type Orders, Solver } from "@regretlab/lp";
import { SlidingWindowLp } from "@regretlab/simulation";

export const createLp: typeof Api.createLp = async (orders = []) => {
  // A solve cannot wait, so its reserve is loaded now.
  await loadHighs();
  // With no capacity, tolerances follow each solve's own stock.
  const open = (columns: Orders): Lp =>
    new Solver("auto").lp(columns, new Float64Array(columns.resources));
  return new SlidingWindowLp(open, orders);
};
