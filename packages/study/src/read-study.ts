import { dirname, isAbsolute, join, parse } from "node:path";
import { isFailure, type Model, type Values, whyModelUnserved } from "@regretlab/simulation";
import type { Attached } from "./attached.ts";
import { checkShape } from "./check-shape.ts";
import { Entry } from "./entry.ts";
import { expandGrid } from "./grid.ts";
import { quote } from "./input-error.ts";
import { keysOf } from "./keys.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { ModelReader } from "./model.ts";
import { isFile } from "./paths.ts";
import { policiesWith } from "./plugins/catalogue.ts";
import { type PluginOutline, readPlugin } from "./plugins/load.ts";
import { type PolicyReader, readPolicy } from "./policies.ts";
import { readText } from "./read-text.ts";
import { readReplications } from "./replications.ts";
import { NODE_LIMIT, pluginFiles, type StudyFile, studySchemaFor } from "./schema.ts";
import { type Fail, isMapping, openSource } from "./source.ts";
import { type Cell, describeCell, modelOf, type Study } from "./study.ts";
import { theoryOf } from "./theory.ts";

/** Hears of what is allowed, but probably a slip. */
type Warn = (message: string) => void;

/** A study's text as it was handed over, on this machine or another. */
export interface Handed {
  readonly file: string;
  readonly text: string;
  readonly settings?: readonly string[];
  readonly attached?: Attached | null;
}

/** Reads and checks a study file. `settings` are `key=value` overrides. */
export function readStudy(file: string, settings: readonly string[] = [], warn?: Warn): Study {
  return parseStudy(readStudyText(file), file, settings, warn);
}

export function readStudyText(file: string): string {
  return readText(file, LIMITS.studyBytes);
}

/** Opens no file, and so runs no plug-in, whatever the text names. */
export function parseHanded({ text, file, settings, attached }: Handed): Study {
  const study = parseStudy(text, file, settings, undefined, attached?.plugins ?? []);
  return attached?.theory ? theoryOf(study, attached.theory) : study;
}

/** Loads the study's plug-ins, unless their `outlines` are given. */
export function parseStudy(
  text: string,
  fileName: string,
  settings: readonly string[] = [],
  warn?: Warn,
  outlines?: readonly PluginOutline[],
): Study {
  const { data, fail, describe } = openSource(text, fileName, settings);
  const written = data as Record<string, unknown>;
  const plugins = pluginsOf(written.plugins, fileName, outlines, fail);
  const known = policiesWith(plugins);
  const hasPluginModel = isMapping(written.model) && "plugin" in written.model;
  const file = checkShape(studySchemaFor(known, hasPluginModel), data, fail);
  // The schema puts n first; the columns follow the file.
  const axes = Object.keys((data as StudyFile).grid);
  const grid = expandGrid(file, axes, fail);
  const reader = new ModelReader(file.model, axes, plugins, fail);
  const names = new Set([...axes, "m"]);
  checkLabels(file, fail);
  const policies = file.policies.map((entry, at) =>
    readPolicy(entry, known, names, ["policies", at], fail),
  );

  const { name = parse(fileName).name, seed, confidence, solver, offline } = file;
  const { replications, precision } = readReplications(file.replications, fail);
  const nodeLimit = offline === "integer" ? (file.nodeLimit ?? NODE_LIMIT) : undefined;
  const { usedAxes, orders, sample, arrivals } = reader;
  const model = { axes: usedAxes, orders, sample, arrivals: arrivals?.text };
  const cells = keptCells(file, grid, reader, names, fail).map(({ params, m }): Cell => {
    const values = new Map(params).set("m", m);
    const cell = { params: Object.fromEntries(params), capacity: reader.resolve(values, m) };
    const own = modelOf({ model }, cell);
    // Whoever handed it over has checked it.
    if (!outlines) checkServed(policies, own, cell.params, fail);
    const keyOf = keysOf({ seed, solver, nodeLimit }, own);
    const resolved = policies.map((policy) => policy.resolve(values));
    return { ...cell, policies: resolved.map((policy) => ({ ...policy, key: keyOf(policy) })) };
  });
  const isRead = (word: string): boolean =>
    word === "n" || word === "m" || [reader, ...policies].some((part) => part.reads(word));
  const lets = "plugin" in file.model ? [] : Object.keys(file.model.let ?? {});
  const named = [
    ...axes.map((axis) => ["grid", axis]),
    ...lets.map((word) => ["model", "let", word]),
  ];
  for (const path of named.filter((one) => !isRead(one[one.length - 1]))) {
    warn?.(describe(path, "neither the model nor a policy reads it, so it changes no result"));
  }
  if (file.nodeLimit && !nodeLimit) warn?.(describe(["nodeLimit"], 'it needs "offline: integer"'));
  const extras = { precision, nodeLimit, plugins: plugins.length > 0 ? plugins : undefined };
  return { name, seed, replications, confidence, solver, offline, ...extras, axes, model, cells };
}

function pluginsOf(
  written: unknown,
  study: string,
  outlines: readonly PluginOutline[] | undefined,
  fail: Fail,
): PluginOutline[] {
  const files = checkShape(pluginFiles, written, (path, cause) =>
    fail(["plugins", ...path], cause),
  );
  return files.map((file, at) => {
    const place = ["plugins", at];
    if (outlines) return outlines[at] ?? fail(place, "the study was handed over without it");
    const path = isAbsolute(file) ? file : join(dirname(study), file);
    return isFile(path) ? readPlugin(path) : fail(place, `there is no file ${quote(path)}`);
  });
}

/** A policy that cannot serve a model says so before anything runs. */
function checkServed(
  policies: readonly PolicyReader[],
  model: Model,
  params: Cell["params"],
  fail: Fail,
): void {
  for (const [at, { policy }] of policies.entries()) {
    try {
      const cause = whyModelUnserved(policy, model);
      if (cause) fail(["policies", at], `in the cell ${describeCell(params)}, ${cause}`);
    } catch (error) {
      // A model that cannot be drawn fails its replications, with the cause.
      if (!isFailure(error)) throw error;
    }
  }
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
    if (file.offline === "integer" && entries > LIMITS.integerEntries) {
      fail(
        ["offline"],
        overLimit("for the integer optimum, n × m", entries, LIMITS.integerEntries),
      );
    }
    size += m + file.policies.length;
  }
  if (size > LIMITS.resolved) {
    fail(["grid"], overLimit("cells × (resources + policies)", size, LIMITS.resolved));
  }
  return cells;
}
