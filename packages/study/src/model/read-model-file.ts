import { dirname, isAbsolute, join } from "node:path";
import { grouped, isFile, LIMITS, overLimit, quote } from "@regretlab/base";
import {
  isNetworkFile,
  parseNetwork,
  readProblems,
  readText,
  type TableSetting,
  tableSettings,
} from "@regretlab/datasets";
import { type Data, MAX_CONTENT, pack, sizeOf } from "@regretlab/simulation";
import type { ModelFile } from "../resolved/attachments.ts";
import type { FileModel } from "../schema/schema.ts";
import { type Fail, isMapping } from "../yaml/document.ts";

interface Read {
  readonly modelFile: ModelFile;
  /** For the user: what was taken from the file. */
  readonly notes: readonly string[];
}

/** Reads the file that a study's model names. */
export async function readModelFile(model: FileModel, study: string, fail: Fail): Promise<Read> {
  const path = isAbsolute(model.file) ? model.file : join(dirname(study), model.file);
  if (!isFile(path)) fail(["model", "file"], `there is no file ${quote(path)}`);
  const read = isNetworkFile(path) ? readNetwork : readOrders;
  const { data, notes, ...outline } = await read(model, path, fail);
  if (sizeOf(data) > MAX_CONTENT) {
    fail(["model", "file"], overLimit("its orders × (resources + 1)", sizeOf(data), MAX_CONTENT));
  }
  return { modelFile: { ...outline, ...pack(data) }, notes };
}

type Unpacked = Omit<ModelFile, "data" | "content"> & { data: Data; notes: readonly string[] };

function readNetwork(model: FileModel, path: string, fail: Fail): Unpacked {
  for (const key of [
    "draw",
    "problem",
    ...(Object.keys(tableSettings) as TableSetting[]),
  ] as const) {
    if (model[key] !== undefined)
      fail(["model", key], `it does not apply to a network, as ${path} is`);
  }
  const { periods, resources, capacity, ...data } = parseNetwork(
    readText(path, LIMITS.dataBytes),
    path,
  );
  const size = `${grouped(periods)} periods, ${resources.length} legs and ${data.orders.count} itineraries`;
  const notes = [`${path}: a network of ${size}.`];
  return { data, notes, isNetwork: true, n: periods, resources, capacity };
}

async function readOrders(model: FileModel, path: string, fail: Fail): Promise<Unpacked> {
  const { capacity: written, problem: number = 1 } = model;
  const problems = await readProblems(path, {
    ...model,
    times: false,
    withCapacity: isMapping(written) ? Object.keys(written) : undefined,
    capacities: Array.isArray(written) ? written.length : undefined,
    showSetting: (setting, value) =>
      `"${setting}: ${setting === "resources" || setting === "ignore" ? `[${value}]` : value}" under model`,
  });
  const { orders, resources, capacity, notes } =
    problems[number - 1] ??
    fail(["model", "problem"], `${path} ends with problem ${problems.length}`);
  if (model.problem === undefined && problems.length > 1) {
    const hint = `${path} has ${problems.length} problems; say which, as in "problem: 1"`;
    fail(["model", "problem"], `it is missing: ${hint}`);
  }
  const assumed = `${path}: its orders are shuffled; "draw: bootstrap" draws them with replacement.`;
  return {
    data: { orders, chances: new Float64Array() },
    notes: model.draw ? notes : [...notes, assumed],
    isNetwork: false,
    n: orders.count,
    resources,
    capacity: capacity && [...capacity],
  };
}
