import { counted } from "@regretlab/base";
import type { ScheduleRow } from "@regretlab/coordinator";
import { isCompatible } from "@regretlab/queue";
import type { Table } from "@regretlab/report";
import { commandLine } from "@regretlab/report";
import { type Content, html, tableHtml } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { csvLink } from "../links.ts";
import { currentSchedules, isPending, type PageContext } from "./context.ts";
import { command, sentence, warning } from "./notices.ts";

const NIGHTLY = ["study.yaml", "--cron", "0 22 * * *", "--until", "06:00"];
const SCHEDULE_COLUMNS = ["name", "file", "cron", "tz", "add", "until", "seconds", "last"] as const;

export function workerTable({ cluster }: PageContext): Table {
  const rows = (cluster?.membership.value?.workers ?? [])
    .toSorted((a, b) => a.host.localeCompare(b.host) || a.pid - b.pid)
    .map(({ host, pid, threads, version }) => [
      host,
      pid,
      threads,
      isCompatible(version) ? "this dashboard's" : "another",
    ]);
  return [["worker", "process", "threads", "version"], ...rows];
}

export function scheduleTable(context: PageContext): Table {
  const rows = currentSchedules(context).map((row) => [
    ...SCHEDULE_COLUMNS.map((key) => row[key]),
    row.next[0],
  ]);
  return [[...SCHEDULE_COLUMNS, "next"], ...rows];
}

/** Why the cluster's side of a page is missing or old, if it is. */
export function clusterNotice({ cluster }: PageContext): Content {
  if (!cluster) return false;
  const { shown, prefix, membership, coordinatorStatus } = cluster;
  if (membership.fault !== undefined)
    return warning(`${sentence(membership.fault)} This page keeps trying.`);
  if (!membership.value) return html`<p class="muted">Connecting to Redis at ${shown}…</p>`;
  if (!membership.value.coordinator) {
    return warning(
      `No coordinator answers under the prefix "${prefix}" at ${shown}. Start "regretlab coordinator"; until then, new studies and schedules wait in Redis.`,
    );
  }
  if (coordinatorStatus.fault !== undefined) return warning(coordinatorStatus.fault);
  return !coordinatorStatus.value && html`<p class="muted">Asking the coordinator…</p>`;
}

function membershipHtml(context: PageContext): Content {
  const { cluster } = context;
  if (!cluster) {
    return html`<p>This dashboard reads only the store. To see the coordinator and the workers too, start it again with <code>--redis URL</code>.</p>`;
  }
  const { coordinator, workers } = cluster.membership.value ?? {};
  const threads = workers?.reduce((sum, one) => sum + one.threads, 0) ?? 0;
  const table = html`<p>${counted(workers?.length ?? 0, "worker")}, with ${counted(threads, "thread")} in all.</p>
${tableHtml(workerTable(context), { label: "Workers" })}${csvLink("workers")}`;
  return html`${clusterNotice(context)}<dl><dt>Redis<dd>${cluster.shown}<dt>Prefix<dd>${cluster.prefix}
${coordinator && html`<dt>Coordinator<dd><code>regretlab ${coordinator.command}</code>, process ${coordinator.pid} on ${coordinator.host}`}</dl>
${workers && html`<h2>Workers</h2>${workers.length > 0 ? table : html`<p>${cluster.howToStartWorker}</p>`}`}`;
}

function scheduleHtml(row: ScheduleRow, { wording }: PageContext): Content {
  const { name, file, cron, tz, add, until, seconds, next, last, kind, theory } = row;
  const work =
    add === null
      ? "runs a fresh seed"
      : theory?.paths === false
        ? "solves the fluid LP"
        : `adds ${counted(add, "replication")}`;
  const limits = [
    until && `ends by ${until}`,
    seconds && `ends within ${wording.duration(seconds)}`,
  ];
  return html`<h3>${name}</h3><dl><dt>Study<dd>${file}${kind !== "regrets" && ` (${kind})`}<dt>Fires<dd><code>${cron}</code> in ${tz}
<dt>Each time<dd>${[work, ...limits].filter(Boolean).join(", ")}<dt>Next<dd>${next[0]?.replace(/T(.{8}).*/, " $1")}<dt>Last<dd>${last ?? "it has not fired yet"}</dl>`;
}

function schedulesHtml(context: PageContext): Content {
  const { store, cluster, db } = context;
  const isReported = cluster?.coordinatorStatus.value?.schedules !== undefined;
  if (!isReported && store.fault !== undefined) return warning(store.fault);
  if (!(isReported || store.value)) return html`<p class="muted">Reading the store…</p>`;
  const schedules = currentSchedules(context);
  const where = isReported ? "The coordinator" : html`<code>${db}</code>`;
  if (schedules.length === 0) {
    return html`<p>${where} has no schedules. This runs a study every night:</p>
${command(commandLine("schedule", "add", NIGHTLY, cluster ? undefined : db))}`;
  }
  return html`${!isReported && html`<p>These are in ${where}, and fire only while <code>regretlab coordinator</code> runs on it.</p>`}
${schedules.map((row) => scheduleHtml(row, context))}${csvLink("schedules")}`;
}

export function clusterView(context: PageContext): View {
  const top = html`<h1>Cluster</h1>${membershipHtml(context)}<h2>Schedules</h2>${schedulesHtml(context)}`;
  return { title: "Cluster", top, isWaiting: isPending(context.store) };
}
