export { HighsNeeded, withHighs } from "./highs-runtime.ts";
export { type Lp, UnconfirmedError } from "./lp.ts";
export { absoluteDot, allocateOrders, dot, type Orders } from "./orders.ts";
export { RunningSums } from "./running-sums.ts";
export { SOLVERS, Solver, type SolverName } from "./solver.ts";
export { AMOUNT_TOLERANCE } from "./tolerance.ts";
