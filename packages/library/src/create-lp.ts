import type * as Api from "@regretlab/api";
import { loadHighs, Solver } from "@regretlab/lp";
import { QueueLp } from "@regretlab/simulation";

export const createLp: typeof Api.createLp = async (orders = []) => {
  // A solve cannot wait, so its reserve is loaded now.
  await loadHighs();
  return new QueueLp((columns, stock) => new Solver("auto").lp(columns, stock), orders);
};
