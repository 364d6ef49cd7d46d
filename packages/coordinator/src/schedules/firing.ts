import { isDeepStrictEqual } from "node:util";
import { type Coroutine, grouped, InputError, LIMITS, quote } from "@regretlab/base";
import type { Schedule, Store, Submission } from "@regretlab/store";
import { lineageOf, resolveSource, type Study, storedName } from "@regretlab/study";
import { countComplete } from "../planning/planner.ts";
import { computeDeadline, findDueFiring, isSetBack, localTime } from "./calendar.ts";

export interface Firing {
  readonly started: boolean;
  /** When it was due, and what became of it. */
  readonly note: string;
}

/** Deals with the schedule's latest due firing, if there is one. Any before it are dropped. */
export function* fireIfDue(
  schedule: Schedule,
  store: Store,
  now: number,
): Coroutine<Firing | undefined> {
  if (isSetBack(schedule.settledAt, now)) {
    store.pending.setSchedule({ ...schedule, settledAt: now });
    const note = `${localTime(now, schedule.tz)}: goes on from now, as the clock was set back`;
    return { started: false, note };
  }
  const due = findDueFiring(schedule, schedule.settledAt, now);
  if (due === undefined) return undefined;
  const { submission, what, seed = schedule.seed } = yield* decide(schedule, store, due, now);
  return store.write(() => {
    // It may have been removed or replaced meanwhile.
    if (!store.pending.schedules().some((one) => isDeepStrictEqual(one, schedule)))
      return undefined;
    const note = `${localTime(due, schedule.tz)}: ${what}`;
    if (submission) store.pending.submit(submission);
    store.pending.setSchedule({ ...schedule, settledAt: due, last: note, seed });
    return { started: submission !== undefined, note };
  });
}

interface Decision {
  readonly submission?: Omit<Submission, "id" | "retryFailed">;
  readonly what: string;
  readonly seed?: number;
}

function* decide(schedule: Schedule, store: Store, due: number, now: number): Coroutine<Decision> {
  const { name, file, text, attached, add } = schedule;
  const skip = (cause: string): Decision => ({ what: `skipped, as ${cause}` });
  const deadline = computeDeadline(schedule, due) ?? null;
  if (deadline !== null && deadline <= now)
    return skip("its time was over when the coordinator came back");
  let study: Study;
  try {
    study = yield* resolveSource(schedule);
  } catch (error) {
    if (error instanceof InputError) return skip(`the study is refused: ${error.message}`);
    throw error;
  }
  // Fresh seeds run under other names, so a run under the study's own name does not block them.
  if (store.pending.has(add === null ? "" : study.name, name, now))
    return skip("the last run had not ended");

  const submit = (as: string, ...changes: string[]): Decision["submission"] => {
    const settings = [...schedule.settings, ...changes];
    return { study: as, file, text, settings, attached, deadline, schedule: name };
  };
  if (add !== null) {
    if (study.cells[0].policies.length === 0)
      return { submission: submit(study.name), what: "started, for the fluid LP alone" };
    if (study.precision)
      return { submission: submit(study.name), what: "started, towards its precision" };
    const endless = { ...study, replications: LIMITS.replications };
    const complete = yield* countComplete(endless, study.cells, store);
    const replications = Math.min(LIMITS.replications, complete + add);
    const submission = submit(study.name, `replications=${replications}`);
    return { submission, what: `started, up to ${grouped(replications)} replications` };
  }
  // The kind goes last, so that the runs of one seed derive from one study and share its report.
  const { kind } = lineageOf(study);
  const suffix = storedName("", kind);
  const stem = name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
  for (let seed = (schedule.seed ?? study.seed) + 1; ; seed++) {
    const own = `${stem.slice(0, 170)}-seed-${seed}`;
    const stored = storedName(own, kind);
    if (store.runs.last(stored) || store.pending.has(stored)) continue;
    const submission = submit(stored, `seed=${seed}`, `name=${JSON.stringify(own)}`);
    return { submission, what: `started ${quote(stored)}`, seed };
  }
}
