import { hash } from "node:crypto";
import {
  type Model,
  modelIdentity,
  type PolicyChoice,
  policyNamed,
  RESULT_VERSION,
} from "@regretlab/simulation";
import { optionsOf } from "./policy-options.ts";
import type { Study } from "./study.ts";

/** Gives the key of each policy's results under one model: 128 bits of SHA-256. */
export function keysOf(
  { seed, offline, solver }: Pick<Study, "seed" | "offline" | "solver">,
  model: Model,
): (policy: PolicyChoice) => string {
  const shared = hash(
    "sha256",
    JSON.stringify([RESULT_VERSION, seed, offline, solver, modelIdentity(model)]),
  );
  return ({ name, options }) => {
    // Defaults are left out, so that a new option changes no existing key.
    const chosen = optionsOf(policyNamed(name))
      .filter((option) => options[option.name] !== option.default)
      .map((option) => `${option.name}=${options[option.name]}`)
      .sort();
    return hash("sha256", JSON.stringify([shared, name, chosen])).slice(0, 32);
  };
}
