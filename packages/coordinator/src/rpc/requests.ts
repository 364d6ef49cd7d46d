import { LIMITS } from "@regretlab/base";
import { attachmentsSchema, storedName } from "@regretlab/study";
import * as z from "zod";
import { TIME_OF_DAY } from "../schedules/calendar.ts";

const source = {
  file: z.string(),
  text: z.string().max(LIMITS.studyBytes),
  settings: z.array(z.string()),
  attached: attachmentsSchema.nullable().default(null),
};

/** A study's name, and its file if the user gave that. */
const reference = {
  name: z.string(),
  written: z.object({ file: source.file, text: source.text, attached: source.attached }).optional(),
};

const analysed = { ...reference, metric: z.string().optional() };
const window = {
  until: z.string().regex(TIME_OF_DAY).nullable(),
  seconds: z.number().positive().nullable(),
  tz: z.string(),
};

/** A command's request, to its own store or to the coordinator's through Redis. */
export const requestSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("list") }),
  z.object({ kind: z.literal("status"), ...reference }),
  z.object({ kind: z.literal("results"), ...analysed }),
  z.object({
    kind: z.literal("compare"),
    ...analysed,
    baseline: z.string().optional(),
    axis: z.string().optional(),
  }),
  z.object({ kind: z.literal("growth"), ...analysed }),
  z.object({ kind: z.literal("cancel"), ...reference }),
  z.object({
    kind: z.literal("submit"),
    ...source,
    window: z.object(window).optional(),
    /** The milliseconds since it was sent, which the queue adds. */
    waited: z.number().optional(),
    /** By the sender's clock. Earlier releases know no `window`, and send or read only this. */
    deadline: z.int().nullable(),
    retryFailed: z.boolean().optional(),
  }),
  z.object({ kind: z.literal("started"), name: z.string() }),
  z.object({ kind: z.literal("schedules") }),
  z.object({ kind: z.literal("unschedule"), name: z.string() }),
  z.object({
    kind: z.literal("schedule"),
    // By default it is the name of the run, which may have a kind after the study's name.
    name: z
      .string()
      .min(1)
      .max(storedName("", "sensitivity").length + 200),
    ...source,
    ...window,
    cron: z.string(),
    add: z.int().min(1).max(LIMITS.replications).nullable(),
  }),
]);

export type RpcRequest = z.output<typeof requestSchema>;
export type StudyReference = z.output<z.ZodObject<typeof reference>>;
export type RequestKind = RpcRequest["kind"];
export type RequestOf<K extends RequestKind> = Extract<RpcRequest, { kind: K }>;
