import { grouped, InputError, LIMITS, quote } from "@regretlab/base";
import {
  checkRecurrence,
  describeSchedule,
  handleRequest,
  type RequestOf,
  type ScheduleRow,
} from "@regretlab/coordinator";
import { enqueueSubmission } from "@regretlab/queue";
import type { Table } from "@regretlab/report";
import { Store, withStore } from "@regretlab/store";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withExamples } from "../flags/examples.ts";
import { type KindFlags, readSourceOfKind, withKindFlags } from "../flags/kind-flags.ts";
import { dbOption, formatOption, setOption, studyArgument, wholeNumber } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { parseWindow, type WindowOptions, withWindowOptions } from "../flags/window.ts";
import { duration, type Format, print, say } from "../output/output.ts";
import {
  listWaitingOfKind,
  type RequestOptions,
  readReference,
  sendRequest,
} from "../rpc-client.ts";

interface Options extends RequestOptions {
  readonly format: Format;
}

interface AddOptions extends Options, WindowOptions, KindFlags {
  readonly cron: string;
  readonly add?: number;
  readonly freshSeed?: boolean;
  readonly name?: string;
  readonly set?: string[];
}

const EXAMPLE = 'schedule add study.yaml --cron "0 22 * * *" --tz Europe/Berlin --until 06:00';
const WAITING =
  'No "regretlab coordinator" is running. New schedules wait in Redis until one does.';

export function define(schedule: Command): void {
  withExamples(schedule, EXAMPLE, "schedule list");
  const part = (name: string, description: string, example: string): Command =>
    withExamples(
      withRedisOptions(schedule.command(name).description(description).addOption(dbOption())),
      example,
    );

  withKindFlags(
    withWindowOptions(part("add", "add a schedule, or replace the one of its name", EXAMPLE)),
  )
    .addArgument(studyArgument())
    .requiredOption("--cron <pattern>", "minute, hour, day, month and weekday")
    .option(
      "--add <count>",
      "each firing adds this many replications (default: the study's number)",
      wholeNumber(1, LIMITS.replications),
    )
    .addOption(
      new Option("--fresh-seed", "each firing runs the study anew, as NAME-seed-N").conflicts(
        "add",
      ),
    )
    .option(
      "--name <name>",
      "the schedule's name (default: NAME, NAME:theory or NAME:sensitivity)",
      scheduleName,
    )
    .addOption(setOption())
    .addOption(formatOption())
    .action(add);
  part(
    "list",
    "list the schedules, with their next times",
    "schedule list --redis redis://head:6379",
  )
    .addOption(formatOption())
    .action(list);
  part(
    "remove",
    "remove a schedule; its results and a run under way stay",
    "schedule remove seasonal",
  )
    .argument("<name>", "a schedule's name, or its study's file")
    .action(remove);
}

function scheduleName(text: string): string {
  if (/^\P{Cc}{1,200}$/u.test(text) && text.length <= 200) return text;
  throw new InvalidArgumentError("It must be one line of up to 200 characters.");
}

async function add(file: string, options: AddOptions, command: Command): Promise<void> {
  const { study, source, name } = await readSourceOfKind(file, options);
  if (!options.paths && options.add) {
    throw new InputError("--add: --no-paths plays no policy, so there are no replications to add");
  }
  if (study.precision && options.add) {
    throw new InputError(
      `--add: ${file} stops at a precision, so each firing goes on towards that`,
    );
  }
  const request: RequestOf<"schedule"> = {
    kind: "schedule",
    name: options.name ?? name,
    ...source,
    ...parseWindow(options, true),
    cron: options.cron,
    add: options.freshSeed ? null : (options.add ?? study.replications),
  };
  checkRecurrence(request);
  const { replaced, ...row } = await sendRequest(command, {
    request: () => request,
    async withoutCoordinator(connection) {
      await enqueueSubmission(connection, request);
      say(WAITING);
      return { ...describeWaiting(request), replaced: false };
    },
    async locally() {
      const store = Store.open(options.db);
      const added = await handleRequest<"schedule">(request, store).finally(() => store.close());
      say(`It fires only while "regretlab coordinator" runs on ${options.db}.`);
      return added;
    },
  });
  if (replaced) say(`It replaces the earlier schedule ${quote(row.name)}; --name keeps both.`);
  printSchedules([row], options.format);
  say(
    'Each run leaves its report in "reports" beside the coordinator\'s store, or in its --reports.',
  );
}

async function list({ db, format }: Options, command: Command): Promise<void> {
  const request = { kind: "schedules" } as const;
  const rows = await sendRequest(command, {
    request: () => request,
    async withoutCoordinator(connection) {
      const left = await listWaitingOfKind(connection, "schedule");
      if (left.length === 0) return undefined;
      say(`${WAITING} Those in its store are not shown.`);
      return left.map((one) => describeWaiting(one.request));
    },
    locally: () =>
      withStore(db, (store) => (store ? handleRequest<"schedules">(request, store) : [])),
  });
  if (rows.length === 0) say("There are no schedules.");
  if (rows.length > 0 || format !== "table") printSchedules(rows, format);
}

async function remove(given: string, { db }: Options, command: Command): Promise<void> {
  const { name } = await readReference(given);
  const request = { kind: "unschedule", name } as const;
  await sendRequest(command, {
    request: () => request,
    async withoutCoordinator(connection) {
      const own = (await listWaitingOfKind(connection, "schedule")).filter(
        (one) => one.request.name === name,
      );
      for (const { withdraw } of own) await withdraw();
      return own.length > 0 ? name : undefined;
    },
    locally: () =>
      withStore(
        db,
        (store) => {
          if (store) return handleRequest<"unschedule">(request, store);
          throw new InputError(
            `${db}: there is no such store; give the coordinator's --db or --redis`,
          );
        },
        "write",
      ),
  });
  say(`Removed the schedule ${quote(name)}.`);
}

function describeWaiting({ kind, ...schedule }: RequestOf<"schedule">): ScheduleRow {
  return describeSchedule({ ...schedule, settledAt: 0, last: null, seed: null });
}

function printSchedules(schedules: readonly ScheduleRow[], format: Format): void {
  const csv = (): Table => [
    ["name", "cron", "tz", "each firing", "stops", "next", "then", "last", "kind"],
    ...schedules.map(({ name, cron, tz, add, until, seconds, next, last, kind, theory }) => [
      name,
      cron,
      tz,
      add === null
        ? "a fresh seed"
        : theory?.paths === false
          ? "the fluid LP"
          : `adds ${grouped(add)}`,
      [until && `by ${until}`, seconds && `within ${duration(seconds)}`]
        .filter(Boolean)
        .join(", ") || null,
      next[0],
      next[1],
      last,
      kind,
    ]),
  ];
  print(format, { json: () => ({ schedules }), csv });
}
