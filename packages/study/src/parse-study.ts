import { parse } from "node:path";
import {
  type Coroutine,
  grouped,
  InputError,
  LIMITS,
  mapYielding,
  overLimit,
  runSync,
  type Warn,
} from "@regretlab/base";
import { unpack } from "@regretlab/simulation";
import { listScenarios } from "./model/scenarios.ts";
import { readPlugin } from "./plugins/load.ts";
import { gatherPolicies } from "./policies/catalogue.ts";
import { readMetrics } from "./read-metrics.ts";
import { countCandidates } from "./read-policy.ts";
import { checkScenario, ScenarioReader } from "./read-scenario.ts";
import { type Attachments, listModelFiles } from "./resolved/attachments.ts";
import { hashFluidKey } from "./resolved/keys.ts";
import { storedName } from "./resolved/kind.ts";
import { traceAllInputs } from "./resolved/metrics.ts";
import { type Cell, modelOf, SCENARIO, type Scenario, type Study } from "./resolved/study.ts";
import { resolveTheory } from "./resolved/theory.ts";
import { checkShape } from "./schema/check-shape.ts";
import { locateFile } from "./schema/locate-file.ts";
import { buildPolicySchema } from "./schema/policy.ts";
import { readReplications } from "./schema/replications.ts";
import { NODE_LIMIT, PILOTS, pluginFiles } from "./schema/schema.ts";
import { warnOfMistakes } from "./warn-of-mistakes.ts";
import { type Fail, isMapping, parseDocument } from "./yaml/document.ts";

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
  for (const { data, content } of listModelFiles(attached ?? {})) {
    if (content && !unpack({ data, content })) {
      throw new InputError(`${file}: the numbers of its model's file were damaged on the way`);
    }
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
  attached: Attachments & { metric?: string } = {},
): Coroutine<Study> {
  const { plugins: manifests, design: isDesign } = attached;
  const document = parseDocument(text, fileName, settings, warn);
  const { data: written, fail, describe } = document;
  const plugins = checkShape(pluginFiles, written.plugins, fail, ["plugins"]).map((given, at) => {
    if (!manifests) return readPlugin(locateFile(given, fileName, ["plugins", at], fail));
    return manifests[at] ?? fail(["plugins", at], "it was not sent with the study");
  });
  const known = gatherPolicies(plugins);
  const policySchema = buildPolicySchema(known);
  const scenarios = listScenarios(document).map((scenario, at) => {
    const own = { ...attached, plugins, modelFile: findModelFile(attached, at) };
    return { scenario, own, checked: checkScenario(written, scenario, policySchema, own) };
  });
  const { file, axes } = scenarios[0].checked;
  const { name: ownName = parse(fileName).name } = file;
  const name = isDesign ? storedName(ownName, "sensitivity") : ownName;
  yield name;

  const readers: ScenarioReader[] = [];
  for (const { scenario, own, checked } of scenarios) {
    yield readers.push(new ScenarioReader(scenario, checked, known, own));
    const count = readers[0].gridSize * scenarios.length;
    if (count > LIMITS.cells) {
      fail(
        ["scenarios"],
        `with the grid they make ${grouped(count)} cells; the limit is ${grouped(LIMITS.cells)}`,
      );
    }
  }
  const { seed, confidence, solver, offline, maximize } = file;
  const { replications, precision } = readReplications(file.replications, fail);
  const nodeLimit = offline === "integer" ? (file.nodeLimit ?? NODE_LIMIT) : undefined;
  const tuning = file.policies.some(countCandidates)
    ? (file.tuning ?? { replications: PILOTS })
    : undefined;
  const cells = yield* resolveCells(readers, { seed, solver, nodeLimit, tuning }, !manifests, fail);
  const hasScenarios = file.scenarios !== undefined;
  const ownsN = hasScenarios && !(isMapping(written.grid) && "n" in written.grid);
  const design = isDesign ? file.sensitivity : undefined;
  const plain: Study = {
    name,
    seed,
    replications,
    confidence,
    solver,
    offline,
    precision,
    nodeLimit,
    plugins: plugins.length > 0 ? plugins : undefined,
    axes: hasScenarios ? [SCENARIO, ...axes] : axes,
    zip: ownsN ? [[SCENARIO, "n"], ...file.zip] : file.zip,
    excluded: readers[0].gridSize * readers.length - cells.length || undefined,
    ...(hasScenarios ? { scenarios: readers.map(toScenario) } : { model: readers[0].model }),
    maximize,
    tuning,
    cells,
  };
  const failIn = ({ params }: Cell): Fail =>
    readers.find(({ scenario }) => scenario.name === params[SCENARIO])?.scenario.fail ?? fail;
  const context = { study: plain, file, asked: attached.metric, hasCode: !manifests, fail, failIn };
  const study = yield* addFluidKeys({ ...plain, metrics: readMetrics(context) });
  if (warn) warnOfMistakes(study, readers, (...at) => warn(describe(...at)));
  if (!design) return study;
  // A design's cells share their draws only if all have the same number of replications.
  return { ...study, replications: precision?.min ?? replications, precision: undefined, design };
}

function findModelFile(attached: Attachments, scenario: number): Attachments["modelFile"] {
  const own = attached.scenarioFiles?.[scenario];
  if (!own) return attached.modelFile;
  return {
    ...own,
    content: listModelFiles(attached).find(({ data }) => data === own.data)?.content,
  };
}

function toScenario({ scenario: { name = "", numbers }, model }: ScenarioReader): Scenario {
  return { name, numbers, model };
}

/** A study that is not `isOwn` was checked by its sender, who has the plug-ins' code. */
function* resolveCells(
  readers: readonly ScenarioReader[],
  settings: Parameters<ScenarioReader["resolve"]>[1],
  isOwn: boolean,
  fail: Fail,
): Coroutine<Cell[]> {
  const points = readers.flatMap((reader) => reader.points);
  if (points.length === 0) fail(["exclude"], "it drops every cell, so the grid is empty");
  const { policies } = readers[0].file;
  const width = policies.reduce((sum, policy) => sum + 1 + countCandidates(policy), 0);
  const size = points.reduce((sum, { m }) => sum + m + width, 0);
  if (size > LIMITS.resolved) {
    fail(["grid"], overLimit("cells × (resources + policies)", size, LIMITS.resolved));
  }
  const stride = Math.ceil(points.length / PROBED_CELLS);
  const cells: Cell[][] = [];
  for (const reader of readers) {
    const resolve = (point: (typeof points)[number], at: number): Cell =>
      reader.resolve(point, settings, isOwn ? (at % stride === 0 ? "all" : "size") : "none");
    cells.push(yield* mapYielding(reader.points, resolve));
  }
  return cells.flat();
}

function* addFluidKeys(study: Study): Coroutine<Study> {
  if (!traceAllInputs(study).includes("fluid")) return study;
  const cells = yield* mapYielding(study.cells, (cell) => ({
    ...cell,
    problem: hashFluidKey(study, modelOf(study, cell)),
  }));
  return { ...study, cells };
}
