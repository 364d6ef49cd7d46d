import { dirname, isAbsolute, join, parse } from "node:path";
import {
  type Coroutine,
  grouped,
  InputError,
  isFile,
  mapYielding,
  quote,
  runSync,
  type Warn,
} from "@regretlab/base";
import { isFailure, type Model, unpack, whyModelUnsupported } from "@regretlab/simulation";
import { gridOf, keptCells } from "./grid/cells.ts";
import { placeOf } from "./grid/grid.ts";
import { whyHighsRefuses } from "./model/highs-size.ts";
import { ModelReader } from "./model/model-reader.ts";
import { type PluginManifest, readPlugin } from "./plugins/load.ts";
import { gatherPolicies } from "./policies/catalogue.ts";
import { type PolicyReader, readPolicy } from "./read-policy.ts";
import type { Attachments } from "./resolved/attachments.ts";
import { createKeyHasher } from "./resolved/keys.ts";
import { storedName } from "./resolved/kind.ts";
import { type Cell, describeCell, modelOf, type Study } from "./resolved/study.ts";
import { resolveTheory } from "./resolved/theory.ts";
import { checkShape } from "./schema/check-shape.ts";
import { readReplications } from "./schema/replications.ts";
import { NODE_LIMIT, pluginFiles, type StudyFile, studySchemaFor } from "./schema/schema.ts";
import { type Fail, isMapping, parseDocument } from "./yaml/document.ts";

/** In the other cells of a larger grid, a policy that cannot serve the model fails when it runs. */
const PROBED_CELLS = 200;

/** A study's text as it was handed over, on this machine or another. */
export interface StudySource {
  readonly file: string;
  readonly text: string;
  readonly settings?: readonly string[];
  readonly attached?: Attachments | null;
}

/** Opens no file, and so runs no plug-in, whatever the text names. */
export function parseSource(handed: StudySource): Study {
  return runSync(resolveSource(handed));
}

/** The name that the study will have. Its keys are checked, but no cell is. */
export function readStudyName(handed: StudySource): string {
  const name = String(resolveSource(handed).next().value);
  return handed.attached?.theory ? storedName(name, "theory") : name;
}

export function* resolveSource({ text, file, settings, attached }: StudySource): Coroutine<Study> {
  const { data, content } = attached?.modelFile ?? {};
  if (data && content && !unpack({ data, content })) {
    throw new InputError(`${file}: the numbers of its model's file were damaged on the way`);
  }
  const study = yield* resolveStudy(text, file, settings, undefined, {
    ...attached,
    plugins: attached?.plugins ?? [],
  });
  return attached?.theory ? yield* resolveTheory(study, attached.theory) : study;
}

/** Loads the study's plug-ins, unless their outlines are given. A model's file must be given. */
export function parseStudy(...given: Parameters<typeof resolveStudy>): Study {
  return runSync(resolveStudy(...given));
}

/** Its first step gives the study's name. */
function* resolveStudy(
  text: string,
  fileName: string,
  settings: readonly string[] = [],
  warn?: Warn,
  { plugins: outlines, modelFile, design: isDesign = false }: Omit<Attachments, "theory"> = {},
): Coroutine<Study> {
  const { data, fail, describe } = parseDocument(text, fileName, settings, warn);
  const written = data as Record<string, unknown>;
  const plugins = pluginsOf(written.plugins, fileName, outlines, fail);
  const known = gatherPolicies(plugins);
  const given = written.grid ?? {};
  const lacksN = modelFile && isMapping(given) && !("n" in given);
  const filled = lacksN ? { ...written, grid: { n: modelFile.n, ...given } } : written;
  const file = checkShape(studySchemaFor(known, written.model), filled, fail);
  const { name: ownName = parse(fileName).name } = file;
  const name = isDesign ? storedName(ownName, "sensitivity") : ownName;
  yield name;
  // The schema puts n first; the columns follow the file.
  const ranges = Object.keys(file.sensitivity?.ranges ?? {});
  const axes = [...new Set([...Object.keys(filled.grid as object), ...ranges])];
  const grid = gridOf(file, axes, isDesign, fail);
  const reader = new ModelReader(file.model, axes, { plugins, modelFile }, fail);
  const names = new Set([...axes, "m"]);
  checkLabels(file, fail);
  const policies = file.policies.map((entry, at) =>
    readPolicy(entry, known, names, ["policies", at], fail),
  );

  const { seed, confidence, solver, offline } = file;
  const { replications, precision } = readReplications(file.replications, fail);
  const design = isDesign ? file.sensitivity : undefined;
  const nodeLimit = offline === "integer" ? (file.nodeLimit ?? NODE_LIMIT) : undefined;
  const { usedAxes, orders, sample, arrivals } = reader;
  const model = {
    axes: usedAxes,
    orders,
    sample,
    arrivals: arrivals?.text,
    file: modelFile && { ...modelFile, content: undefined },
  };
  yield;
  const kept = keptCells(file, grid, reader, names, design, fail);
  const stride = Math.ceil(kept.length / PROBED_CELLS);
  // One map serves every cell: making one for each would take a tenth of the time.
  const values = new Map<string, number>();
  const cells = yield* mapYielding(kept, ({ params, m }, at): Cell => {
    const plain: Record<string, number> = {};
    for (const axis of axes) plain[axis] = Number(params.get(axis));
    for (const axis of axes) values.set(axis, plain[axis]);
    const cell = { params: plain, capacity: reader.resolve(values.set("m", m), m) };
    const own = modelOf({ model }, cell);
    // Whoever handed it over has checked it.
    if (!outlines && at % stride === 0) checkServed(policies, own, cell.params, fail);
    const tooLarge = solver === "highs" && !outlines && whyHighsRefuses(own, seed);
    if (tooLarge)
      fail(["solver"], `in the cell ${describeCell(plain)}, ${tooLarge}; use "solver: auto"`);
    const keyOf = createKeyHasher({ seed, solver, nodeLimit }, own);
    const keyed = policies
      .map((policy) => policy.resolve(values))
      .map((policy) => Object.assign(policy, { key: keyOf(policy) }));
    return Object.assign(cell, { policies: keyed });
  });
  const isRead = (word: string): boolean =>
    word === "n" || word === "m" || [reader, ...policies].some((part) => part.reads(word));
  const lets = "let" in file.model ? Object.keys(file.model.let ?? {}) : [];
  const named = [
    ...axes.map((axis) => placeOf(file, axis)),
    ...lets.map((word) => ["model", "let", word]),
  ];
  for (const path of named.filter((one) => !isRead(String(one.at(-1))))) {
    warn?.(describe(path, "neither the model nor a policy reads it, so it changes no result"));
  }
  if (
    modelFile &&
    file.model.capacity === undefined &&
    cells.some(({ params }) => params.n !== modelFile.n)
  ) {
    const cause = `the capacity is the file's, meant for n = ${grouped(modelFile.n)}`;
    warn?.(describe(["grid", "n"], `${cause}; "capacity: stated * n / ${modelFile.n}" scales it`));
  }
  if (file.nodeLimit && !nodeLimit) warn?.(describe(["nodeLimit"], 'it needs "offline: integer"'));
  const extras = { precision, nodeLimit, plugins: plugins.length > 0 ? plugins : undefined };
  const study = {
    name,
    seed,
    replications,
    confidence,
    solver,
    offline,
    ...extras,
    axes,
    zip: file.zip,
    model,
    cells,
  };
  if (!design) return study;
  // A design's cells share their draws only if all have the same replications.
  const fixed = { replications: precision?.min ?? replications, precision: undefined };
  return { ...study, ...fixed, design };
}

function pluginsOf(
  written: unknown,
  study: string,
  outlines: readonly PluginManifest[] | undefined,
  fail: Fail,
): PluginManifest[] {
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
      const cause = whyModelUnsupported(policy, model);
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
