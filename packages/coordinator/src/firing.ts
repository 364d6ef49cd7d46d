import type { Schedule, Store } from "@regretlab/store";
import { grouped, InputError, LIMITS, parseHanded, quote, type Study } from "@regretlab/study";
import { deadlineOf, dueFiring, isSetBack, localTime } from "./calendar.ts";
import { completeIn } from "./missing.ts";

export interface Firing {
  readonly started: boolean;
  /** When it was due, and what became of it. */
  readonly note: string;
}

/** Deals with the schedule's latest due firing, if there is one. Any before it are dropped. */
export function fireIfDue(schedule: Schedule, store: Store, now: number): Firing | undefined {
  if (isSetBack(schedule.settledAt, now)) {
    store.agenda.setSchedule({ ...schedule, settledAt: now });
    const note = `${localTime(now, schedule.tz)}: goes on from now, as the clock was set back`;
    return { started: false, note };
  }
  const due = dueFiring(schedule, schedule.settledAt, now);
  if (due === undefined) return undefined;
  return store.write(() => {
    const { started, what, seed = schedule.seed } = fire(schedule, store, due, now);
    const note = `${localTime(due, schedule.tz)}: ${what}`;
    store.agenda.setSchedule({ ...schedule, settledAt: due, last: note, seed });
    return { started, note };
  });
}

function fire(
  schedule: Schedule,
  store: Store,
  due: number,
  now: number,
): { started: boolean; what: string; seed?: number } {
  const { name, file, text, attached, add } = schedule;
  const skip = (cause: string): ReturnType<typeof fire> => ({
    started: false,
    what: `skipped, as ${cause}`,
  });
  const deadline = deadlineOf(schedule, due) ?? null;
  if (deadline !== null && deadline <= now)
    return skip("its time was over when the coordinator came back");
  let study: Study;
  try {
    study = parseHanded(schedule);
  } catch (error) {
    if (error instanceof InputError) return skip(`the study is refused: ${error.message}`);
    throw error;
  }
  // With fresh seeds the study under its own name is another one, and in nobody's way.
  if (store.agenda.has(add === null ? "" : study.name, name, now))
    return skip("the last run had not ended");

  const submit = (as: string, ...changes: string[]): void => {
    const settings = [...schedule.settings, ...changes];
    store.agenda.submit({ study: as, file, text, settings, attached, deadline, schedule: name });
  };
  if (add !== null) {
    if (study.precision) {
      submit(study.name);
      return { started: true, what: "started, towards its precision" };
    }
    const complete = completeIn(
      { ...study, replications: LIMITS.replications },
      study.cells,
      store,
    );
    const replications = Math.min(LIMITS.replications, complete + add);
    submit(study.name, `replications=${replications}`);
    return { started: true, what: `started, up to ${grouped(replications)} replications` };
  }
  const nameFor = (seed: number): string => `${name.slice(0, 170)}-seed-${seed}`;
  let seed = (schedule.seed ?? study.seed) + 1;
  while (store.lastRun(nameFor(seed))) seed++;
  submit(nameFor(seed), `seed=${seed}`, `name=${JSON.stringify(nameFor(seed))}`);
  return { started: true, what: `started ${quote(nameFor(seed))}`, seed };
}
