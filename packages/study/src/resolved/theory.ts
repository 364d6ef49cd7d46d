import { type Coroutine, mapYielding, runSync } from "@regretlab/base";
import type { TheoryRequest } from "./attachments.ts";
import { addKeys, hashFluidKey } from "./keys.ts";
import { storedName } from "./kind.ts";
import { modelOf, type Study } from "./study.ts";

/** Derives the study that estimates the paper's quantities, which all rest on the LP relaxation. */
export function deriveTheory(study: Study, request: TheoryRequest): Study {
  return runSync(resolveTheory(study, request));
}

export function* resolveTheory(study: Study, { radius, paths }: TheoryRequest): Coroutine<Study> {
  const { nodeLimit: _, ...rest } = study;
  const base = {
    ...rest,
    name: storedName(study.name, "theory"),
    offline: "lp" as const,
    theory: { radius },
  };
  const cells = yield* mapYielding(study.cells, (cell) => {
    const model = modelOf(study, cell);
    const policies = paths ? addKeys(base, model, cell.policies) : [];
    return { ...cell, policies, problem: hashFluidKey(base, model) };
  });
  return { ...base, cells };
}
