import { setTimeout as sleep } from "node:timers/promises";
import {
  addSchedule,
  checkZone,
  deadlineOf,
  describeSchedule,
  type ScheduleRow,
} from "@regretlab/coordinator";
import {
  type Comparison,
  comparisonOf,
  estimatesOf,
  type Growth,
  growthOf,
  type Row,
  type Status,
} from "@regretlab/report";
import { suggest } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import { InputError, inSlices, nameOfHanded, quote, type Study } from "@regretlab/study";
import type { Live } from "./live.ts";
import type { Kind, Question, QuestionOf } from "./questions.ts";
import { runOfFile, takeoverNote } from "./run-of-file.ts";
import {
  describeStudy,
  type FullAnswer,
  hasStarted,
  listStudies,
  type Preparing,
} from "./statuses.ts";
import { nameToCancel, studyMeant } from "./subjects.ts";

export interface Estimates extends Pick<Study, "name" | "axes" | "confidence"> {
  readonly rows: readonly Row[];
}

export interface Answers {
  list: (Status | Preparing)[];
  status: FullAnswer;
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

type Answer<K extends Kind> = (
  question: QuestionOf<K>,
  store: Store,
  live?: Live,
) => Answers[K] | Promise<Answers[K]>;

const CANCEL_MILLISECONDS = 5000;

const ANSWERS: { [K in Kind]: Answer<K> } = {
  list: (_, store, live) => listStudies(store, live),
  status: describeStudy,
  results: async (subject, store, live) =>
    estimatesFor(await studyMeant(subject, store, live), store),
  compare: async (question, store, live) =>
    comparisonOf(await studyMeant(question, store, live), store, question),
  growth: async (subject, store, live) => growthOf(await studyMeant(subject, store, live), store),
  async cancel(subject, store) {
    const name = await inSlices(nameToCancel(subject, store));
    if (!store.cancel(name)) return false;
    const end = performance.now() + CANCEL_MILLISECONDS;
    while (store.isRunning(name) && performance.now() < end) await sleep(50);
    return true;
  },
  async submit({ kind: _, window, waited = 0, ...submission }, store, live) {
    const { file } = submission;
    const name = nameOfHanded(submission);
    const last = store.lastRun(name);
    const sentAt = performance.now() - waited;
    if (last?.file && last.file !== file) {
      const own = await inSlices(runOfFile(submission, name, store));
      if (own?.id !== last.id) live?.note?.(takeoverNote(name, file, last.file));
    }
    // A step of the clock that is not yet noticed must not move the new deadline.
    live?.service?.follow();
    if (window) {
      checkZone(window.tz);
      const start = Date.now() - Math.round(performance.now() - sentAt);
      submission.deadline = deadlineOf(window, start) ?? null;
    }
    store.agenda.submit({ study: name, ...submission, schedule: null });
    live?.service?.follow();
    return name;
  },
  async started({ name }, _, live) {
    if (!(await hasStarted(name, live))) return false;
    const refusal = live?.service?.refusalOf(name);
    if (refusal) throw refusal;
    return true;
  },
  schedules: (_, store) => store.agenda.schedules().map(describeSchedule),
  unschedule({ name }, store) {
    if (store.agenda.removeSchedule(name)) return name;
    const names = store.agenda.schedules().map((schedule) => schedule.name);
    throw new InputError(`${store.file} has no schedule ${quote(name)}.${suggest(name, names)}`);
  },
  schedule: ({ kind: _, ...schedule }, store) => inSlices(addSchedule(schedule, store)),
};

export async function answer<K extends Kind>(
  question: QuestionOf<K> & Question,
  store: Store,
  live?: Live,
): Promise<Answers[K]> {
  return ANSWERS[question.kind as K](question, store, live);
}

export async function estimatesFor(study: Study, store: Store): Promise<Estimates> {
  const { name, axes, confidence } = study;
  return { name, axes, confidence, rows: await estimatesOf(study, store) };
}
