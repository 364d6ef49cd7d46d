import { SkewedMoments } from "../src/index.ts";

/** Seeded standard normals: Box-Muller on a Lehmer generator. */
export function normals(seed) {
  let state = seed;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function momentsOf(values) {
  const moments = new SkewedMoments();
  for (const value of values) moments.add(value);
  return moments;
}

export const times = (length, make) => Array.from({ length }, (_, at) => make(at));
export const shareOf = (all, holds) => all.filter(holds).length / all.length;
export const covers = ({ low, high }, value) => low <= value && value <= high;
