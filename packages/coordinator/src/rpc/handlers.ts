import { setTimeout as sleep } from "node:timers/promises";
import { analyseGrowth, compare, type Estimates, readEstimates } from "@regretlab/analysis";
import type { Comparison, Growth } from "@regretlab/api";
import { InputError, listed, quote, runAsync, suggest } from "@regretlab/base";
import type { Store } from "@regretlab/store";
import { findRunOfFile, type Status, takeoverNote } from "@regretlab/store";
import { RUN_KINDS, readStudyName, storedName } from "@regretlab/study";
import { checkZone, computeDeadline } from "../schedules/calendar.ts";
import { addSchedule, describeSchedule, type ScheduleRow } from "../schedules/schedules.ts";
import type { LiveState } from "./live-state.ts";
import { openReader, resolveCancelTarget } from "./references.ts";
import type { RequestKind, RequestOf, RpcRequest } from "./requests.ts";
import {
  describeStudy,
  hasStarted,
  listStudies,
  type Preparing,
  type StatusResponse,
} from "./statuses.ts";

export interface Responses {
  list: (Status | Preparing)[];
  status: StatusResponse;
  results: Estimates;
  compare: Comparison;
  growth: Growth;
  /** Whether there was anything to stop. */
  cancel: boolean;
  submit: string;
  /** Whether the coordinator has done preparing a submission. */
  started: boolean;
  schedules: ScheduleRow[];
  unschedule: string;
  schedule: ScheduleRow & { replaced: boolean };
}

type Handler<K extends RequestKind> = (
  request: RequestOf<K>,
  store: Store,
  live?: LiveState,
) => Responses[K] | Promise<Responses[K]>;

const CANCEL_MILLISECONDS = 5000;

const HANDLERS: { [K in RequestKind]: Handler<K> } = {
  list: (_, store, live) => listStudies(store, live),
  status: describeStudy,
  results: async (reference, store, live) =>
    readEstimates(await openReader(reference, store, live)),
  compare: async (request, store, live) =>
    (await runAsync(compare(await openReader(request, store, live), request))).comparison,
  growth: async (reference, store, live) =>
    runAsync(analyseGrowth(await openReader(reference, store, live))),

  async cancel(reference, store) {
    const name = await runAsync(resolveCancelTarget(reference, store));
    if (!store.cancel(name)) return false;
    const end = performance.now() + CANCEL_MILLISECONDS;
    while (store.isRunning(name) && performance.now() < end) await sleep(50);
    return true;
  },
  async submit({ kind: _, window, waited = 0, ...submission }, store, live) {
    const { file } = submission;
    const name = readStudyName(submission);
    const last = store.runs.last(name);
    const sentAt = performance.now() - waited;
    if (last?.file && !last.parent && last.file !== file) {
      const own = await runAsync(findRunOfFile(submission, name, store));
      if (own?.id !== last.id) live?.note?.(takeoverNote(name, file, last.file));
    }
    // A step of the clock that is not yet noticed must not move the new deadline.
    live?.service?.reconcile();
    if (window) {
      checkZone(window.tz);
      const start = Date.now() - Math.round(performance.now() - sentAt);
      submission.deadline = computeDeadline(window, start) ?? null;
    }
    store.pending.submit({ study: name, ...submission, schedule: null });
    live?.service?.reconcile();
    return name;
  },
  async started({ name }, _, live) {
    if (!(await hasStarted(name, live))) return false;
    const refusal = live?.service?.refusalOf(name);
    if (refusal) throw refusal;
    return true;
  },
  schedules: (_, store) => store.pending.schedules().map(describeSchedule),
  unschedule({ name }, store) {
    if (store.pending.removeSchedule(name)) return name;
    const names = store.pending.schedules().map((schedule) => schedule.name);
    const kin = RUN_KINDS.map((kind) => storedName(name, kind)).filter((one) =>
      names.includes(one),
    );
    const hint =
      kin.length > 0 ? ` It has ${listed(kin.map((one) => quote(one)))}.` : suggest(name, names);
    throw new InputError(`${store.file} has no schedule ${quote(name)}.${hint}`);
  },
  schedule: ({ kind: _, ...schedule }, store) => runAsync(addSchedule(schedule, store)),
};

export async function handleRequest<K extends RequestKind>(
  request: RequestOf<K> & RpcRequest,
  store: Store,
  live?: LiveState,
): Promise<Responses[K]> {
  return HANDLERS[request.kind as K](request, store, live);
}
