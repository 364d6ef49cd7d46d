import { grouped, LIMITS, overLimit } from "@regretlab/base";
import {
  isNetworkFile,
  parseNetwork,
  readProblems,
  readText,
  tableSettings,
} from "@regretlab/datasets";
import { type Data, MAX_CONTENT, pack, sizeOf } from "@regretlab/simulation";
import type { Attachments, ModelFile } from "../resolved/attachments.ts";
import { checkShape } from "../schema/check-shape.ts";
import { locateFile } from "../schema/locate-file.ts";
import { type FileModel, fileModel, kindOfModel } from "../schema/model.ts";
import { type Fail, isMapping } from "../yaml/document.ts";
import type { WrittenScenario } from "./scenarios.ts";

/** The bytes that the largest single file may need, since all files travel in one request. */
const MAX_PACKED = 11 * MAX_CONTENT;

/** Reads the file that a study's model names. The notes tell the user how it was read. */
async function readModelFile(
  model: FileModel,
  study: string,
  fail: Fail,
): Promise<{ modelFile: ModelFile; notes: readonly string[] }> {
  const file = locateFile(model.file, study, ["model", "file"], fail);
  const read = isNetworkFile(file) ? readNetwork : readOrders;
  const { data, notes, ...summary } = await read(model, file, fail);
  if (sizeOf(data) > MAX_CONTENT) {
    fail(["model", "file"], overLimit("its orders × (resources + 1)", sizeOf(data), MAX_CONTENT));
  }
  return { modelFile: { ...summary, ...pack(data) }, notes };
}

type Unpacked = Omit<ModelFile, "data" | "content"> & { data: Data; notes: readonly string[] };

function readNetwork(model: FileModel, file: string, fail: Fail): Unpacked {
  const keys = ["draw", "problem", ...Object.keys(tableSettings)];
  const extra = keys.find((key) => key in model);
  if (extra) fail(["model", extra], `it does not apply to a network, as ${file} is`);
  const text = readText(file, LIMITS.dataBytes);
  const { periods, resources, capacity, ...data } = parseNetwork(text, file);
  const size = `${grouped(periods)} periods, ${resources.length} legs and ${data.orders.count} itineraries`;
  const notes = [`${file}: a network of ${size}.`];
  return { data, notes, isNetwork: true, n: periods, resources, capacity };
}

async function readOrders(model: FileModel, file: string, fail: Fail): Promise<Unpacked> {
  const { capacity: written, problem: number = 1 } = model;
  const problems = await readProblems(file, {
    ...model,
    times: false,
    withCapacity: isMapping(written) ? Object.keys(written) : undefined,
    capacities: Array.isArray(written) ? written.length : undefined,
    showSetting: (setting, value) =>
      `"${setting}: ${setting === "resources" || setting === "ignore" ? `[${value}]` : value}" under model`,
  });
  const { orders, resources, capacity, notes } =
    problems[number - 1] ??
    fail(["model", "problem"], `${file} ends with problem ${problems.length}`);
  if (model.problem === undefined && problems.length > 1) {
    const hint = `${file} has ${problems.length} problems; say which, as in "problem: 1"`;
    fail(["model", "problem"], `it is missing: ${hint}`);
  }
  const assumed = `${file}: its orders are shuffled; "draw: bootstrap" draws them with replacement.`;
  return {
    data: { orders, chances: new Float64Array() },
    notes: model.draw ? notes : [...notes, assumed],
    isNetwork: false,
    n: orders.count,
    resources,
    capacity: capacity && [...capacity],
  };
}

/** Reads the file of each scenario that has one. Scenarios that read a file alike share the work. */
export async function readModelFiles(
  scenarios: readonly WrittenScenario[],
  study: string,
  say?: (note: string) => void,
): Promise<Pick<Attachments, "modelFile" | "scenarioFiles">> {
  const files: (ModelFile | null)[] = [];
  const known = new Map<string, ModelFile>();
  const said = new Set<string>();
  for (const { model, fail } of scenarios) {
    if (kindOfModel(model) !== "file") {
      files.push(null);
      continue;
    }
    const written = checkShape(fileModel, model, fail, ["model"]);
    const identity = JSON.stringify(written);
    const before = known.get(identity);
    const { modelFile, notes = [] } = before
      ? { modelFile: before }
      : await readModelFile(written, study, fail);
    for (const note of notes.filter((one) => !said.has(one))) say?.(note);
    for (const note of notes) said.add(note);
    known.set(identity, modelFile);
    const isCarried = files.some((file) => file?.data === modelFile.data);
    files.push(isCarried ? { ...modelFile, content: undefined } : modelFile);
    const size = files.reduce((sum, file) => sum + (file?.content?.length ?? 0), 0);
    if (files.length > 1 && size > MAX_PACKED) {
      fail(
        ["model", "file"],
        overLimit("the size of all scenarios' files, packed,", size, MAX_PACKED),
      );
    }
  }
  if (scenarios[0].name === undefined) return { modelFile: files[0] ?? undefined };
  return { scenarioFiles: files.some(Boolean) ? files : undefined };
}
