import type { TheoryRequest } from "./attached.ts";
import { keysOf, problemKeyOf } from "./keys.ts";
import { atOnce, mapInSteps, type Steps } from "./steps.ts";
import { modelOf, type Study } from "./study.ts";

export function theoryName(name: string): string {
  return `${name}:theory`;
}

/** The study whose results are the paper's quantities. They all rest on the LP relaxation. */
export function theoryOf(study: Study, request: TheoryRequest): Study {
  return atOnce(resolveTheory(study, request));
}

export function* resolveTheory(study: Study, { radius, paths }: TheoryRequest): Steps<Study> {
  const { nodeLimit: _, ...rest } = study;
  const base = {
    ...rest,
    name: theoryName(study.name),
    offline: "lp" as const,
    theory: { radius },
  };
  const cells = yield* mapInSteps(study.cells, (cell) => {
    const model = modelOf(study, cell);
    const keyOf = keysOf(base, model);
    const policies = cell.policies.map((policy) => ({ ...policy, key: keyOf(policy) }));
    return { ...cell, policies: paths ? policies : [], problem: problemKeyOf(study, model) };
  });
  return { ...base, cells };
}
