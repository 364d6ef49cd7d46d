// What the commands do, for a program. This is a bundle of its own, which index.ts loads on demand.

import {
  analyseGrowth,
  compare as compareResults,
  readEstimates,
  runBacktest,
  toStudyResults,
} from "@regretlab/analysis";
import type * as Api from "@regretlab/api";
import { DEFAULT_STORE, InputError, runAsync } from "@regretlab/base";
import { tableSettings } from "@regretlab/datasets";
import { SOLVERS } from "@regretlab/lp";
import { type ResultReader, withResults } from "@regretlab/store";
import { checkShape } from "@regretlab/study";
import * as z from "zod";
import { checkKeys } from "./check-keys.ts";
import { emitWarning } from "./emit-warning.ts";

export { runStudy } from "./run-study.ts";

const text = z.string().min(1);
const onNote = z
  .custom<(note: string) => void>((one) => typeof one === "function", "must be a function")
  .optional();
const reading = { db: text.default(DEFAULT_STORE), metric: text.optional(), onNote };
const textOrNumber = z.union([text, z.number()]).transform(String).optional();
const amount = z.number().min(0);

function checkOptions<Shape extends z.ZodRawShape>(
  shape: Shape,
  given: unknown = {},
): z.output<z.ZodObject<Shape>> {
  checkKeys(given, "the options", Object.keys(shape));
  return checkShape(z.object(shape), given, (path, cause) => {
    throw new InputError(`the options: ${path.join(".")}: ${cause}`);
  });
}

function read<T>(
  name: unknown,
  { db, metric, onNote: note = emitWarning }: z.output<z.ZodObject<typeof reading>>,
  work: (reader: ResultReader) => Promise<T>,
): Promise<T> {
  if (typeof name !== "string")
    throw new InputError("the study must be its name or its file's path");
  return withResults({ name, db, metric, note }, work);
}

export const results: typeof Api.results = async (study, options) =>
  toStudyResults(await read(study, checkOptions(reading, options), readEstimates));

export const compare: typeof Api.compare = async (study, given) => {
  const options = checkOptions(
    { ...reading, baseline: textOrNumber, axis: text.optional() },
    given,
  );
  const found = await read(study, options, (reader) => runAsync(compareResults(reader, options)));
  return found.comparison;
};

export const growth: typeof Api.growth = async (study, options) =>
  read(study, checkOptions(reading, options), (reader) => runAsync(analyseGrowth(reader)));

const backtestOptions = {
  ...tableSettings,
  sample: text.optional(),
  capacity: z
    .union([
      amount.transform(String),
      z.array(amount).min(1).transform(String),
      z
        .record(text, amount)
        .refine((named) => Object.keys(named).length > 0, "is empty")
        .transform((named) =>
          Object.entries(named)
            .map((pair) => pair.join("="))
            .join(),
        ),
    ])
    .optional(),
  policies: z.array(text).min(1).optional(),
  plugins: z.array(text).optional(),
  origin: textOrNumber,
  sampleOrigin: textOrNumber,
  sampleSheet: textOrNumber,
  problem: z.int().min(1).optional(),
  sampleProblem: z.int().min(1).optional(),
  seed: z.int().min(0).default(1),
  solver: z.enum(SOLVERS).default("auto"),
  onNote,
};

export const backtest: typeof Api.backtest = async (file, given) => {
  if (typeof file !== "string") throw new InputError("the orders must be a file's path");
  const { policies: policy, plugins: plugin, ...options } = checkOptions(backtestOptions, given);
  const onlyWarn = (note: string): void => {
    if (note.startsWith("warning: ")) emitWarning(note.replace("warning: ", ""));
  };
  const say = options.onNote ?? onlyWarn;
  const { summary, failures } = await runBacktest(file, { ...options, policy, plugin }, say);
  if (failures.length > 0) throw new Error(failures.join("\n"));
  return summary;
};
