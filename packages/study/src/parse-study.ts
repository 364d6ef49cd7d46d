import { parse } from "node:path";
import {
  type Coroutine,
  grouped,
  InputError,
  mapYielding,
  quote,
  runSync,
  type Warn,
} from "@regretlab/base";
import { isFailure, type Model, unpack, whyModelUnsupported } from "@regretlab/simulation";
import { expandCells, filterCells } from "./grid/cells.ts";
import { keyPathOf } from "./grid/grid.ts";
import { whyHighsRefuses } from "./model/highs-size.ts";
import { ModelReader } from "./model/model-reader.ts";
import { readPlugin } from "./plugins/load.ts";
import { gatherPolicies } from "./policies/catalogue.ts";
import { type PolicyReader, readPolicy } from "./read-policy.ts";
import type { Attachments } from "./resolved/attachments.ts";
import { createKeyHasher } from "./resolved/keys.ts";
import { storedName } from "./resolved/kind.ts";
import { type Cell, describeCell, modelOf, type Study } from "./resolved/study.ts";
import { resolveTheory } from "./resolved/theory.ts";
import { checkShape } from "./schema/check-shape.ts";
import { locateFile } from "./schema/locate-file.ts";
import { readReplications } from "./schema/replications.ts";
import { buildStudySchema, NODE_LIMIT, pluginFiles, type StudyFile } from "./schema/schema.ts";
import { type Fail, isMapping, parseDocument } from "./yaml/document.ts";
import type { KeyPath } from "./yaml/yaml.ts";

/** Policies are checked against the model in this many cells. Elsewhere they fail when they run. */
const PROBED_CELLS = 200;

/** A study's text, with all that another machine needs to resolve it. */
export interface StudySource {
  readonly file: string;
  readonly text: string;
  readonly settings?: readonly string[];
  readonly attached?: Attachments | null;
}

/** Opens no file and runs no plug-in, whatever the text names. */
export function parseSource(source: StudySource): Study {
  return runSync(resolveSource(source));
}

/** Gives the name that the study will have. It checks the study's keys, but none of its cells. */
export function readStudyName(source: StudySource): string {
  const name = String(resolveSource(source).next().value);
  return source.attached?.theory ? storedName(name, "theory") : name;
}

export function* resolveSource({ text, file, settings, attached }: StudySource): Coroutine<Study> {
  const { data, content } = attached?.modelFile ?? {};
  if (data && content && !unpack({ data, content })) {
    throw new InputError(`${file}: the numbers of its model's file were damaged on the way`);
  }
  const attachments = { ...attached, plugins: attached?.plugins ?? [] };
  const study = yield* resolveStudy(text, file, settings, undefined, attachments);
  return attached?.theory ? yield* resolveTheory(study, attached.theory) : study;
}

/** Loads the study's plug-ins, unless their manifests are given. A model's file must be given. */
export function parseStudy(...given: Parameters<typeof resolveStudy>): Study {
  return runSync(resolveStudy(...given));
}

/** The first value that it yields is the study's name. */
function* resolveStudy(
  text: string,
  fileName: string,
  settings: readonly string[] = [],
  warn?: Warn,
  { plugins: manifests, modelFile, design: isDesign = false }: Omit<Attachments, "theory"> = {},
): Coroutine<Study> {
  const { data: written, fail, describe } = parseDocument(text, fileName, settings, warn);
  const plugins = checkShape(pluginFiles, written.plugins, fail, ["plugins"]).map((given, at) => {
    if (!manifests) return readPlugin(locateFile(given, fileName, ["plugins", at], fail));
    return manifests[at] ?? fail(["plugins", at], "it was not sent with the study");
  });
  const known = gatherPolicies(plugins);
  const given = written.grid ?? {};
  const lacksN = modelFile && isMapping(given) && !("n" in given);
  const filled = lacksN ? { ...written, grid: { n: modelFile.n, ...given } } : written;
  const file = checkShape(buildStudySchema(known, written.model), filled, fail);
  const { name: ownName = parse(fileName).name } = file;
  const name = isDesign ? storedName(ownName, "sensitivity") : ownName;
  yield name;
  // The schema puts n first, but the axes keep the file's order.
  const ranges = Object.keys(file.sensitivity?.ranges ?? {});
  const axes = [...new Set([...Object.keys(filled.grid as object), ...ranges])];
  const grid = expandCells(file, axes, isDesign, fail);
  const reader = new ModelReader(file.model, axes, { plugins, modelFile }, fail);
  const names = new Set([...axes, "m"]);
  checkLabels(file, fail);
  const policies = file.policies.map((entry, at) =>
    readPolicy(entry, known, names, ["policies", at], fail),
  );

  const { seed, confidence, solver, offline, zip } = file;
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
  const kept = filterCells(file, grid, reader, names, design, fail);
  const stride = Math.ceil(kept.length / PROBED_CELLS);
  // All cells share one map, because a map for each would add a tenth to the time.
  const values = new Map<string, number>();
  const cells = yield* mapYielding(kept, ({ params, m }, at): Cell => {
    const plain: Record<string, number> = {};
    for (const axis of axes) plain[axis] = Number(params.get(axis));
    for (const axis of axes) values.set(axis, plain[axis]);
    const cell = { params: plain, capacity: reader.resolve(values.set("m", m), m) };
    const own = modelOf({ model }, cell);
    // A study that comes with its manifests was checked by its sender, who has the plug-ins' code.
    if (!manifests && at % stride === 0) checkSupported(policies, own, cell.params, fail);
    const tooLarge = solver === "highs" && !manifests && whyHighsRefuses(own, seed);
    if (tooLarge) {
      fail(["solver"], `in the cell ${describeCell(plain)}, ${tooLarge}; use "solver: auto"`);
    }
    const hashKey = createKeyHasher({ seed, solver, nodeLimit }, own);
    const keyed = policies
      .map((policy) => policy.resolve(values))
      .map((policy) => Object.assign(policy, { key: hashKey(policy) }));
    return Object.assign(cell, { policies: keyed });
  });
  const study: Study = {
    name,
    seed,
    replications,
    confidence,
    solver,
    offline,
    precision,
    nodeLimit,
    plugins: plugins.length > 0 ? plugins : undefined,
    axes,
    zip,
    excluded: grid.length - kept.length || undefined,
    model,
    cells,
  };
  if (warn) warnOfMistakes(file, study, [reader, ...policies], (...at) => warn(describe(...at)));
  if (!design) return study;
  // A design's cells share their draws only if all have the same number of replications.
  return { ...study, replications: precision?.min ?? replications, precision: undefined, design };
}

/** Warns of what is allowed, but is probably not what the user meant. */
function warnOfMistakes(
  file: StudyFile,
  { axes, cells, model, nodeLimit }: Study,
  readers: readonly { reads(name: string): boolean }[],
  warn: (path: KeyPath, cause: string) => void,
): void {
  const checkRead = (name: string, path: KeyPath): void => {
    if (name === "n" || name === "m" || readers.some((reader) => reader.reads(name))) return;
    warn(path, "neither the model nor a policy reads it, so it changes no result");
  };
  for (const axis of axes) checkRead(axis, keyPathOf(file, axis));
  const lets = "let" in file.model ? Object.keys(file.model.let ?? {}) : [];
  for (const name of lets) checkRead(name, ["model", "let", name]);
  const n = model.file?.n;
  if (n && file.model.capacity === undefined && cells.some(({ params }) => params.n !== n)) {
    const cause = `the capacity is the file's, meant for n = ${grouped(n)}`;
    warn(["grid", "n"], `${cause}; "capacity: stated * n / ${n}" scales it`);
  }
  if (file.nodeLimit && !nodeLimit) warn(["nodeLimit"], 'it needs "offline: integer"');
}

/** Refuses a policy that does not support the model, before anything runs. */
function checkSupported(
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
      // If the model cannot be drawn, its replications will fail and give the cause.
      if (!isFailure(error)) throw error;
    }
  }
}

function checkLabels({ policies }: StudyFile, fail: Fail): void {
  const labels = policies.map((policy) => policy.label ?? policy.name);
  const at = labels.findIndex((label, own) => labels.indexOf(label) < own);
  if (at < 0) return;
  fail(["policies", at], `${quote(labels[at])} is listed twice; give each its own label`);
}
