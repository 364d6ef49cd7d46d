import type { Basis } from "./basis.ts";
import { dot } from "./orders.ts";
import { CANCELLATION, REWARD_TOLERANCE } from "./tolerance.ts";

// The dual half of the optimality certificate; `Solution` checks the primal half.
// Comparisons are written so that a NaN fails them.

/** Whether the price is at least 0, and every basic variable breaks even within `tolerance`. */
export function breaksEven(basis: Basis, tolerance: number): boolean {
  for (let r = 0; r < basis.m; r++) {
    if (!(basis.price[r] >= 0 && basis.price[r] < Number.POSITIVE_INFINITY)) return false;
    const k = basis.variables[r];
    if (k < 0 ? basis.price[~k] !== 0 : !isEven(basis, k, tolerance)) return false;
  }
  return true;
}

function isEven(basis: Basis, k: number, tolerance: number): boolean {
  const margin = Math.abs(basis.margin(k));
  // The reward alone is nearly always size enough, and spares a sum.
  return (
    margin <= tolerance * Math.abs(basis.orders.rewards[k]) ||
    margin <= tolerance * basis.marginSize(k)
  );
}

/** Whether an entry of the price is so small beside the rest that it may be a rounded 0. */
export function hasDust({ m, price, units }: Basis): boolean {
  const dust = CANCELLATION * dot(units, 0, price);
  for (let i = 0; i < m; i++) if (price[i] > 0 && price[i] * units[i] < dust) return true;
  return false;
}

/** Whether order k is accepted only if it gains at the price, and rejected only if it loses. */
export function onRightSide(basis: Basis, k: number): boolean {
  const lead = basis.side[k] * basis.margin(k);
  return lead >= 0 || lead >= -REWARD_TOLERANCE * basis.marginSize(k);
}
