import { InputError } from "@regretlab/base";
import type { Orders } from "@regretlab/lp";
import { placeOf } from "./columns/names.ts";
import type { Problem } from "./problem.ts";

/** A sample's orders, with its resources matched by name to those of `problem`. */
export function alignSample(sample: Problem, problem: Problem, file: string): Orders {
  const places = problem.resources.map((name) => placeOf(name, sample.resources));
  const { count, resources: m, consumption } = sample.orders;
  if (places.includes(-1) || m !== places.length || new Set(places).size !== m) {
    throw new InputError(
      `${file}: the sample's resources (${sample.resources.join(", ")}) ` +
        `are not those of the orders (${problem.resources.join(", ")})`,
    );
  }
  if (places.every((place, i) => place === i)) return sample.orders;
  const aligned = new Float64Array(count * m);
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < m; i++) aligned[k * m + i] = consumption[k * m + places[i]];
  }
  return { ...sample.orders, consumption: aligned };
}
