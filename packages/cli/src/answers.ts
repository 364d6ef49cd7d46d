import { setTimeout as sleep } from "node:timers/promises";
import {
  addSchedule,
  checkZone,
  deadlineOf,
  describeSchedule,
  type Progress,
  type ScheduleRow,
} from "@regretlab/coordinator";
import {
  type Comparison,
  comparisonOf,
  estimatesOf,
  type FullStatus,
  fullStatus,
  type Growth,
  growthOf,
  type Row,
  type Status,
  statusOf,
  type Worker,
} from "@regretlab/report";
import { suggest } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import { InputError, parseHanded, quote, type Study } from "@regretlab/study";
import type { Kind, Question, QuestionOf, Subject } from "./questions.ts";
import { differenceNote, runOfFile, takeoverNote } from "./run-of-file.ts";

/** What only the process that is doing the work knows. */
export interface Live {
  progress: Map<string, () => Progress>;
  readonly workers: () => readonly Worker[];
  /** Acts on a change to the agenda. */
  follow?: () => void;
  /** Tells whoever asked. */
  note?: (note: string) => void;
}

export interface Estimates extends Pick<Study, "name" | "axes" | "confidence"> {
  readonly rows: readonly Row[];
}

export interface Answers {
  list: Status[];
  status: FullStatus;
  results: Estimates;
  compare: Comparison;
  growth: Growth;
  /** Whether there was anything to stop. */
  cancel: boolean;
  submit: string;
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
  list: (_, store) => store.names().map((name) => statusOf(studyNamed(name, store), store)),
  status(subject, store, live) {
    const study = studyMeant(subject, store, live);
    return fullStatus(study, store, live?.progress.get(study.name)?.(), live?.workers());
  },
  results: (subject, store, live) => estimatesFor(studyMeant(subject, store, live), store),
  compare: (question, store, live) =>
    comparisonOf(studyMeant(question, store, live), store, question),
  growth: (subject, store, live) => growthOf(studyMeant(subject, store, live), store),
  async cancel(subject, store) {
    const name = nameToCancel(subject, store);
    if (!store.cancel(name)) return false;
    const end = performance.now() + CANCEL_MILLISECONDS;
    while (store.isRunning(name) && performance.now() < end) await sleep(50);
    return true;
  },
  submit({ kind: _, window, waited = 0, ...submission }, store, live) {
    const { file } = submission;
    // A step of the clock that is not yet noticed must not move the new deadline.
    live?.follow?.();
    if (window) {
      checkZone(window.tz);
      submission.deadline = deadlineOf(window, Date.now() - waited) ?? null;
    }
    const { name } = parseHanded(submission);
    const last = store.lastRun(name);
    if (last?.file && last.file !== file && runOfFile(submission, name, store)?.id !== last.id) {
      live?.note?.(takeoverNote(name, file, last.file));
    }
    store.agenda.submit({ study: name, ...submission, schedule: null });
    live?.follow?.();
    return name;
  },
  schedules: (_, store) => store.agenda.schedules().map(describeSchedule),
  unschedule({ name }, store) {
    if (store.agenda.removeSchedule(name)) return name;
    const names = store.agenda.schedules().map((schedule) => schedule.name);
    throw new InputError(`${store.file} has no schedule ${quote(name)}.${suggest(name, names)}`);
  },
  schedule: ({ kind: _, ...schedule }, store) => addSchedule(schedule, store),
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

function studyMeant({ name, written }: Subject, store: Store, live?: Live): Study {
  if (!written) return studyNamed(name, store);
  const run = runOfFile(written, name, store);
  const study = run && store.studyOf(run);
  if (!study) throw namesake(studyNamed(name, store).name, written.file, store);
  const note = differenceNote(study, parseHanded(written), written.file);
  if (note) live?.note?.(note);
  return study;
}

/** A file cancels only its own run. */
function nameToCancel({ name, written }: Subject, store: Store): string {
  if (!written) return store.agenda.has(name) ? name : studyNamed(name, store).name;
  const run = runOfFile(written, name, store);
  if (run && run.id === store.lastRun(run.study)?.id) return run.study;
  throw namesake(studyNamed(run?.study ?? name, store).name, written.file, store);
}

function namesake(name: string, file: string, store: Store): InputError {
  const other = store.lastRun(name)?.file ?? "another file";
  return new InputError(
    `${file}: the study ${quote(name)} is from ${other}; give its name if you mean it`,
  );
}

function studyNamed(name: string, store: Store): Study {
  const study = store.study(name);
  if (study) return study;
  throw new InputError(`${store.file} has no study ${quote(name)}.${suggest(name, store.names())}`);
}
