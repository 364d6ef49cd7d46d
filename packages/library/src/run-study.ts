import { readEstimates, toStudyResults } from "@regretlab/analysis";
import type * as Api from "@regretlab/api";
import { DEFAULT_STORE, InputError } from "@regretlab/base";
import { Dispatcher, describeOrigin, runStudy as run } from "@regretlab/coordinator";
import { ResultReader, Store } from "@regretlab/store";
import { describeCell, readStudy } from "@regretlab/study";
import { MAX_THREADS, Pool, usableCores } from "@regretlab/worker";
import { checkKeys } from "./check-keys.ts";

export const runStudy: typeof Api.runStudy = async (given, options = {}) => {
  checkKeys(options, "the options", ["db", "threads", "set", "signal"]);
  const { db = DEFAULT_STORE, threads = usableCores(), set = [], signal } = options;
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS)) {
    throw new InputError(`threads must be a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  if (!(Array.isArray(set) && set.every((setting) => typeof setting === "string"))) {
    throw new InputError('set must be a list such as ["replications=100"]');
  }
  const file = typeof given === "string" ? given : undefined;
  if (!given) throw new InputError("the study must be a file's path or an object");
  const json = file === undefined ? JSON.stringify(given, null, 1) : undefined;
  const { study, text } = await readStudy(file ?? "study", { settings: set, text: json });
  const store = Store.open(db);
  const pool = new Pool(threads);
  try {
    const { outcome, computed, crashes } = await run(study, store, new Dispatcher(pool), {
      origin: describeOrigin(file, text, set),
      signal,
    });
    signal?.throwIfAborted();
    if (outcome === "cancelled") throw new Error(`The study "${study.name}" was cancelled.`);
    for (const { params, message } of crashes) {
      throw new Error(`A batch of the cell ${describeCell(params)} failed: ${message}`);
    }
    return toStudyResults(await readEstimates(new ResultReader(study, store)), computed);
  } finally {
    await pool.close();
    store.close();
  }
};
