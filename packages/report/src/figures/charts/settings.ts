// A setting gives a value to some or all of a study's axes. Figures group and name results by it.

import type { Params } from "@regretlab/api";
import { SCENARIO, type Study } from "@regretlab/study";
import { groups } from "d3-array";
import type { Table, Value } from "../../tables/table.ts";
import type { Sentence } from "../drawing/figure.ts";
import { chooseDigits, formatParams } from "../drawing/labels.ts";

/** In rising order. The scenarios have names, and so their axis has none. */
export function distinctValues({ cells }: Study, axis: string): number[] {
  const values = [...new Set(cells.map(({ params }) => params[axis]))];
  return values.filter((value) => typeof value === "number").sort((a, b) => a - b);
}

export function hasSeveralScenarios({ scenarios, cells }: Study): boolean {
  const first = cells[0].params.scenario;
  return scenarios !== undefined && cells.some(({ params }) => params.scenario !== first);
}

/** The axes of numbers that vary. Those with the most values come first. */
export function findVaryingAxes(study: Study): string[] {
  const counts = Object.fromEntries(
    study.axes.map((name) => [name, distinctValues(study, name).length]),
  );
  return study.axes.filter((name) => counts[name] > 1).sort((a, b) => counts[b] - counts[a]);
}

function listNamedAxes(study: Study): string[] {
  return [...(hasSeveralScenarios(study) ? [SCENARIO] : []), ...findVaryingAxes(study)];
}

/** Names a setting by the axes that vary, as in "n = 100", or "greedy at n = 100" with a policy. */
export function nameSettings(study: Study): (params: Params, policy?: string) => string {
  const varying = findVaryingAxes(study);
  const digits = new Map(varying.map((name) => [name, chooseDigits(distinctValues(study, name))]));
  const named = listNamedAxes(study);
  return (params, policy) => {
    const names = Object.keys(params).filter((name) => named.includes(name));
    return [policy, formatParams(params, names, digits)].filter(Boolean).join(" at ");
  };
}

export function noteConstants(study: Study): Sentence {
  const varying = listNamedAxes(study);
  const names = study.axes.filter((name) => !varying.includes(name));
  return names.length > 0 && `Throughout, ${formatParams(study.cells[0].params, names)}.`;
}

/** Groups results that agree on every axis, apart from the `ignored` ones. */
export function groupBySetting<One extends { params: Params }>(
  all: readonly One[],
  ignored: readonly string[] = [],
): { params: Params; own: One[] }[] {
  const kept = ({ params }: One): [string, Params[string]][] =>
    Object.entries(params).filter(([name]) => !ignored.includes(name));
  const found = groups(all, (one) => String(kept(one)));
  return found.map(([, own]) => ({ params: Object.fromEntries(kept(own[0])), own }));
}

/** Gives a function that finds a policy's result at a setting. */
export function indexBySetting<One extends { params: Params; policy: string }>(
  all: readonly One[],
): (params: Params, policy: string) => One | undefined {
  const found = new Map(all.map((one) => [`${Object.values(one.params)} ${one.policy}`, one]));
  return (params, policy) => found.get(`${Object.values(params)} ${policy}`);
}

/** Makes a figure's data. Each row holds a result's setting and policy, and then one of its records. */
export function tabulate<One extends { params: Params; policy: string }>(
  all: readonly One[],
  records: (one: One) => Record<string, Value>[],
): Table {
  const header = [...Object.keys(all[0].params), "policy", ...Object.keys(records(all[0])[0])];
  const rows = all.flatMap((one) =>
    records(one).map((own) => [...Object.values(one.params), one.policy, ...Object.values(own)]),
  );
  return [header, ...rows];
}
