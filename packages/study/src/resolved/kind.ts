/** What a run computes: the regrets over the grid, the paper's quantities, or a sensitivity design. */
export const RUN_KINDS = ["regrets", "theory", "sensitivity"] as const;
export type RunKind = (typeof RUN_KINDS)[number];

/** The name under which a kind of run of the study `name` is stored. */
export function storedName(name: string, kind: RunKind): string {
  return kind === "regrets" ? name : `${name}:${kind}`;
}

/** A study's kind and, unless that is its regrets, the name of the study that it derives from. */
export function lineageOf(study: { name: string; theory?: object; design?: object }): {
  kind: RunKind;
  parent: string | null;
} {
  const kind = (study.theory && "theory") ?? (study.design && "sensitivity") ?? "regrets";
  return { kind, parent: kind === "regrets" ? null : study.name.slice(0, -1 - kind.length) };
}
