import { hash } from "node:crypto";
import { LIMITS, toBytes, toDoubles } from "@regretlab/base";
import { SOLVERS } from "@regretlab/lp";
import {
  DATA_DRAWS,
  dataRuleOf,
  hasPlugin,
  POLICIES,
  pluginsIn,
  policyOf,
} from "@regretlab/simulation";
import {
  allBatches,
  type Batch,
  type BatchResult,
  createKeyHasher,
  decodeMetrics,
  encodeMetrics,
  hashFluidKey,
  nameWorker,
  resultKeys,
} from "@regretlab/study";
import * as z from "zod";
import { QueueError } from "../errors.ts";

/** A result with all that is needed to store it, even after its coordinator has restarted. */
export interface Delivery {
  readonly study: string;
  readonly keys: readonly string[];
  readonly worker: string;
  readonly result: BatchResult;
}

/** What a worker sends in place of a result when the batch's `avoid` list names it. */
export const DECLINED = "declined";

const replication = z.int().min(1).max(LIMITS.replications);
const keys = z.array(z.string()).min(1).max(LIMITS.jobKeys);

const named = z.array(z.tuple([z.string(), z.string()]));
const pathRule = z.union([
  z.object({
    let: named,
    consumption: z.union([z.string(), z.array(z.string())]),
    reward: z.string(),
  }),
  z.object({ plugin: z.string(), name: z.string(), options: named }),
  z.object({ data: z.string(), draw: z.enum(DATA_DRAWS) }),
]);

const instanceRule = z.object({
  draws: z.array(z.tuple([z.string(), z.array(z.string()).max(2), z.string()])),
  seed: z.int().optional(),
  capacity: z.array(z.string()).optional(),
  stated: z.array(z.number()).optional(),
});

const policy = z
  .object({
    name: z.string(),
    options: z.record(z.string(), z.union([z.number(), z.string()])),
    plugin: z.string().optional(),
  })
  .refine(({ name, plugin }) => plugin || POLICIES.some((known) => known.name === name), {
    path: ["name"],
    message: "there is no such policy",
    abort: true,
  })
  .refine((choice) => choice.plugin || policyOf(choice).options.safeParse(choice.options).success);

const cellBatch = z.object({
  study: z.string(),
  keys,
  model: z
    .object({
      n: z.int().min(1),
      capacity: z.array(z.number().min(0)).min(1).max(LIMITS.resources),
      values: z.record(z.string(), z.number()),
      orders: pathRule,
      sample: pathRule.optional(),
      arrivals: z.string().optional(),
      overspend: z.literal(true).optional(),
      instance: instanceRule.optional(),
    })
    .refine(({ n, capacity }) => n * capacity.length <= LIMITS.entries, "n × m is over the limit"),
  seed: z.int(),
  solver: z.enum(SOLVERS),
  nodeLimit: z.int().min(1).max(LIMITS.nodes).optional(),
  theory: z.object({ radius: z.number().positive().optional() }).optional(),
  policies: z.array(policy),
  first: replication,
  count: replication,
  seconds: z.number().min(0).max(3600),
});

const batchSchema = cellBatch.extend({
  coalesced: z.array(cellBatch).max(LIMITS.jobKeys).optional(),
});

/** Doubles travel as base64, because JSON has no NaN and bytes are faster to parse than digits. */
const bytes = z.string().transform((text) => Buffer.from(text, "base64"));
const doubles = bytes.refine(({ length }) => length % 8 === 0).transform(toDoubles);

const results = z.object({
  first: replication,
  offline: doubles,
  reward: doubles,
  metrics: bytes,
  failures: z.array(
    z.object({
      replication,
      message: z.string(),
      hung: z.literal(true).optional(),
      unrepeatable: z.literal(true).optional(),
      worker: z.string().optional(),
    }),
  ),
});

const timingSchema = z.object({ count: z.int().min(0), seconds: z.number().min(0) });

const deliverySchema = timingSchema.extend({
  study: z.string(),
  keys,
  results: z.array(results),
  coalesced: z.array(timingSchema).optional(),
  cpuSeconds: z.number().min(0),
  host: z.string().max(300),
  worker: z.string().max(400),
});

const envelopeSchema = z.object({ checksum: z.string(), body: z.string() });

export function parseMessage<T>(schema: z.ZodType<T>, data: unknown): T {
  const { data: value, error } = schema.safeParse(data);
  if (!error) return value;
  const [{ path, message }] = error.issues;
  throw new QueueError(
    `malformed message: ${[...path.map(String), message].join(": ").slice(0, 300)}`,
  );
}

/** Parses a value read from Redis. A malformed value counts as absent. */
export function parseJson<T>(schema: z.ZodType<T>, text: string | null): T | undefined {
  try {
    return schema.parse(JSON.parse(text ?? ""));
  } catch {
    return undefined;
  }
}

const exclusionSchema = z.object({ avoid: z.array(z.string()) });

export function isExcludedFrom(job: unknown, worker: string): boolean {
  return exclusionSchema.safeParse(job).data?.avoid.includes(worker) ?? false;
}

/** A batch is computed only if it would give the results that its keys stand for. */
export function readBatch(data: unknown): Batch {
  const batch = parseMessage(batchSchema, data);
  for (const part of allBatches(batch)) checkKeys(part);
  const rules = allBatches(batch).map(({ model }) => JSON.stringify(dataRuleOf(model)));
  if (new Set(rules).size > 1) throw new QueueError("malformed message: its models' files differ");
  return batch;
}

function checkKeys(batch: Batch): void {
  const { model, policies } = batch;
  const lacking = pluginsIn(model, policies).find((plugin) => !hasPlugin(plugin));
  if (lacking) {
    throw new QueueError(
      `it needs the plug-in with the hash ${lacking}. Start each worker with --plugin FILE, ` +
        "giving it the study's own version of the file",
    );
  }
  const own =
    policies.length > 0
      ? policies.map(createKeyHasher(batch, model))
      : [hashFluidKey(batch, model)];
  if (own.join() === batch.keys.join()) return;
  throw new QueueError("its keys are not those of its model: it is damaged, or of another version");
}

export function writeDelivery(batch: Batch, result: BatchResult, worker: string): object {
  const text = (values: Float64Array): string => toBytes(values).toString("base64");
  const results = nameWorker(batch, result, worker).results.map(
    ({ first, offline, reward, metrics, failures }) => ({
      first,
      offline: text(offline),
      reward: text(reward),
      metrics: encodeMetrics(metrics, reward.length).toString("base64"),
      failures,
    }),
  );
  const body = JSON.stringify({
    ...result,
    study: batch.study,
    worker,
    keys: resultKeys(batch, result),
    results,
  });
  return { checksum: hash("sha1", body), body };
}

export function readDelivery(data: unknown): Delivery {
  const { checksum, body } = parseMessage(envelopeSchema, data);
  // A changed byte of a double would be a wrong number that looks right.
  if (checksum !== hash("sha1", body)) throw new QueueError("malformed message: wrong checksum");
  const { study, keys, worker, ...result } = parseMessage(deliverySchema, JSON.parse(body));
  const all = result.results.flatMap((one) => {
    const metrics = decodeMetrics(one.metrics, one.reward.length);
    return metrics && one.offline.length === one.reward.length ? { ...one, metrics } : [];
  });
  const lengths = [result.results.length, all.length];
  if (lengths.some((length) => length !== keys.length) || all[0].reward.length !== result.count) {
    throw new QueueError("malformed message: its counts do not agree");
  }
  return { study, keys, worker, result: { ...result, results: all } };
}
