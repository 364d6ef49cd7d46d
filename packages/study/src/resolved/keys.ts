import { hash } from "node:crypto";
import {
  type Model,
  modelIdentity,
  type PolicyChoice,
  policyOf,
  RESULT_VERSION,
  THEORY_VERSION,
} from "@regretlab/simulation";
import { optionsOf } from "../policies/policy-options.ts";
import type { Study } from "./study.ts";

/** Gives the first 128 bits of SHA-256. */
function hashParts(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts)).slice(0, 32);
}

/** Gives the key of each policy's results under one model. */
export function createKeyHasher(
  { seed, solver, nodeLimit, theory }: Pick<Study, "seed" | "solver" | "nodeLimit" | "theory">,
  model: Model,
): (policy: PolicyChoice) => string {
  const offline = nodeLimit === undefined ? "lp" : ["integer", nodeLimit];
  const parts = [RESULT_VERSION, seed, offline, solver, modelIdentity(model)];
  if (theory) parts.push([THEORY_VERSION, theory.radius ?? "default"]);
  const shared = hash("sha256", JSON.stringify(parts));
  return ({ name, options, plugin }) => {
    const describe = (names: readonly string[]): string[] =>
      names.map((option) => `${option}=${options[option]}`).sort();
    if (plugin !== undefined)
      return hashParts(shared, name, describe(Object.keys(options)), plugin);
    // Defaults are left out, so that a new option changes no existing key.
    const chosen = optionsOf(policyOf({ name })).filter((one) => options[one.name] !== one.default);
    return hashParts(shared, name, describe(chosen.map((option) => option.name)));
  };
}

/** Gives the key of the fluid LP's solutions, of which there is one for each quadrature sample. */
export function hashFluidKey({ seed }: Pick<Study, "seed">, model: Model): string {
  const identity = modelIdentity({ ...model, sample: undefined });
  return hashParts(RESULT_VERSION, THEORY_VERSION, seed, identity);
}
