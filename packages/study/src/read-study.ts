import { parse } from "node:path";
import type { Values } from "@regretlab/simulation";
import { checkShape } from "./check-shape.ts";
import { Entry } from "./entry.ts";
import { expandGrid } from "./grid.ts";
import { quote } from "./input-error.ts";
import { keysOf } from "./keys.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { ModelReader } from "./model.ts";
import { readPolicy } from "./policies.ts";
import { readText } from "./read-text.ts";
import { type StudyFile, studySchema } from "./schema.ts";
import { type Fail, openSource } from "./source.ts";
import { type Cell, modelOf, type Study } from "./study.ts";

/** Hears of what is allowed, but probably a slip. */
type Warn = (message: string) => void;

/** Reads and checks a study file. `settings` are `key=value` overrides. */
export function readStudy(file: string, settings: readonly string[] = [], warn?: Warn): Study {
  return parseStudy(readStudyText(file), file, settings, warn);
}

export function readStudyText(file: string): string {
  return readText(file, LIMITS.studyBytes);
}

export function parseStudy(
  text: string,
  fileName: string,
  settings: readonly string[] = [],
  warn?: Warn,
): Study {
  const { data, fail, describe } = openSource(text, fileName, settings);
  const file = checkShape(studySchema, data, fail);
  // The schema puts n first; the columns follow the file.
  const axes = Object.keys((data as StudyFile).grid);
  const grid = expandGrid(file, axes, fail);
  const reader = new ModelReader(file.model, axes, fail);
  const names = new Set([...axes, "m"]);
  checkLabels(file, fail);
  const policies = file.policies.map((entry, at) =>
    readPolicy(entry, names, ["policies", at], fail),
  );

  const { name = parse(fileName).name, seed, replications, confidence, solver, offline } = file;
  const model = { axes: reader.usedAxes, orders: reader.orders, sample: reader.sample };
  const cells = keptCells(file, grid, reader, names, fail).map(({ params, m }): Cell => {
    const values = new Map(params).set("m", m);
    const cell = { params: Object.fromEntries(params), capacity: reader.resolve(values, m) };
    const keyOf = keysOf(file, modelOf({ model }, cell));
    const resolved = policies.map((policy) => policy.resolve(values));
    return { ...cell, policies: resolved.map((policy) => ({ ...policy, key: keyOf(policy) })) };
  });
  const isRead = (word: string): boolean =>
    word === "n" || word === "m" || [reader, ...policies].some((part) => part.reads(word));
  const named = [
    ...axes.map((axis) => ["grid", axis]),
    ...Object.keys(file.model.let ?? {}).map((word) => ["model", "let", word]),
  ];
  for (const path of named.filter((one) => !isRead(one[one.length - 1]))) {
    warn?.(describe(path, "neither the model nor a policy reads it, so it changes no result"));
  }
  return { name, seed, replications, confidence, solver, offline, axes, model, cells };
}

function checkLabels({ policies }: StudyFile, fail: Fail): void {
  const labels = policies.map((policy) => policy.label ?? policy.name);
  const at = labels.findIndex((label, own) => labels.indexOf(label) < own);
  if (at >= 0)
    fail(["policies", at], `${quote(labels[at])} is listed twice; give each its own label`);
}

/** The cells that `exclude` leaves, within the limits on size. */
function keptCells(
  file: StudyFile,
  grid: readonly Values[],
  reader: ModelReader,
  names: ReadonlySet<string>,
  fail: Fail,
): { params: Values; m: number }[] {
  const exclude = new Entry(file.exclude ?? 0, ["exclude"], { names }, fail);
  const needsResources = exclude.names.has("m") && !grid[0].has("m");
  const cells = grid
    .filter((params) => {
      const values = needsResources ? new Map(params).set("m", reader.resourcesIn(params)) : params;
      return exclude.value(values) === 0;
    })
    .map((params) => ({ params, m: reader.resourcesIn(params) }));
  if (cells.length === 0) fail(["exclude"], "it drops every cell, so the grid is empty");

  let size = 0;
  for (const { params, m } of cells) {
    const entries = Number(params.get("n")) * m;
    if (entries > LIMITS.entries) fail(["grid", "n"], overLimit("n × m", entries, LIMITS.entries));
    size += m + file.policies.length;
  }
  if (size > LIMITS.resolved) {
    fail(["grid"], overLimit("cells × (resources + policies)", size, LIMITS.resolved));
  }
  return cells;
}
