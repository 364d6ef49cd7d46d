import { counted } from "@regretlab/base";
import type { ScheduleRow } from "@regretlab/coordinator";
import { isOurs } from "@regretlab/queue";
import type { Table } from "@regretlab/report";
import { commandLine } from "@regretlab/report";
import { type Content, html, tableHtml } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { csvLink } from "../links.ts";
import { isPending, type PageContext, schedulesIn } from "./context.ts";
import { command, sentence, warning } from "./notices.ts";

const NIGHTLY = ["study.yaml", "--cron", "0 22 * * *", "--until", "06:00"];
const SCHEDULE_COLUMNS = ["name", "file", "cron", "tz", "add", "until", "seconds", "last"] as const;

export function workerGrid({ cluster }: PageContext): Table {
  const rows = (cluster?.presence.value?.workers ?? [])
    .toSorted((a, b) => a.host.localeCompare(b.host) || a.pid - b.pid)
    .map(({ host, pid, threads, version }) => [
      host,
      pid,
      threads,
      isOurs(version) ? "this dashboard's" : "another",
    ]);
  return [["worker", "process", "threads", "version"], ...rows];
}

export function scheduleGrid(scene: PageContext): Table {
  const rows = schedulesIn(scene).map((row) => [
    ...SCHEDULE_COLUMNS.map((key) => row[key]),
    row.next[0],
  ]);
  return [[...SCHEDULE_COLUMNS, "next"], ...rows];
}

/** Why the cluster's side of a page is missing or old, if it is. */
export function clusterTrouble({ cluster }: PageContext): Content {
  if (!cluster) return false;
  const { shown, prefix, presence, account } = cluster;
  if (presence.fault !== undefined)
    return warning(`${sentence(presence.fault)} This page keeps trying.`);
  if (!presence.value) return html`<p class="muted">Connecting to Redis at ${shown}…</p>`;
  if (!presence.value.coordinator) {
    return warning(
      `No coordinator answers under the prefix "${prefix}" at ${shown}. Start "regretlab coordinator"; until then, new studies and schedules wait in Redis.`,
    );
  }
  if (account.fault !== undefined) return warning(account.fault);
  return !account.value && html`<p class="muted">Asking the coordinator…</p>`;
}

function membersHtml(scene: PageContext): Content {
  const { cluster } = scene;
  if (!cluster) {
    return html`<p>This dashboard reads only the store. To see the coordinator and the workers too, start it again with <code>--redis URL</code>.</p>`;
  }
  const { coordinator, workers } = cluster.presence.value ?? {};
  const threads = workers?.reduce((sum, one) => sum + one.threads, 0) ?? 0;
  const table = html`<p>${counted(workers?.length ?? 0, "worker")}, with ${counted(threads, "thread")} in all.</p>
${tableHtml(workerGrid(scene), { label: "Workers" })}${csvLink("workers")}`;
  return html`${clusterTrouble(scene)}<dl><dt>Redis<dd>${cluster.shown}<dt>Prefix<dd>${cluster.prefix}
${coordinator && html`<dt>Coordinator<dd><code>regretlab ${coordinator.command}</code>, process ${coordinator.pid} on ${coordinator.host}`}</dl>
${workers && html`<h2>Workers</h2>${workers.length > 0 ? table : html`<p>${cluster.howToStartWorker}</p>`}`}`;
}

function scheduleHtml(row: ScheduleRow, { wording }: PageContext): Content {
  const { name, file, cron, tz, add, until, seconds, next, last } = row;
  const work = add === null ? "runs a fresh seed" : `adds ${counted(add, "replication")}`;
  const limits = [
    until && `ends by ${until}`,
    seconds && `ends within ${wording.duration(seconds)}`,
  ];
  return html`<h3>${name}</h3><dl><dt>Study<dd>${file}<dt>Fires<dd><code>${cron}</code> in ${tz}
<dt>Each time<dd>${[work, ...limits].filter(Boolean).join(", ")}<dt>Next<dd>${next[0]?.replace(/T(.{8}).*/, " $1")}<dt>Last<dd>${last ?? "it has not fired yet"}</dl>`;
}

function schedulesHtml(scene: PageContext): Content {
  const { store, cluster, db } = scene;
  const isTold = cluster?.account.value?.schedules !== undefined;
  if (!isTold && store.fault !== undefined) return warning(store.fault);
  if (!(isTold || store.value)) return html`<p class="muted">Reading the store…</p>`;
  const schedules = schedulesIn(scene);
  const where = isTold ? "The coordinator" : html`<code>${db}</code>`;
  if (schedules.length === 0) {
    return html`<p>${where} has no schedules. This runs a study every night:</p>
${command(commandLine("schedule", "add", NIGHTLY, cluster ? undefined : db))}`;
  }
  return html`${!isTold && html`<p>These are in ${where}, and fire only while <code>regretlab coordinator</code> runs on it.</p>`}
${schedules.map((row) => scheduleHtml(row, scene))}${csvLink("schedules")}`;
}

export function clusterView(scene: PageContext): View {
  const top = html`<h1>Cluster</h1>${membersHtml(scene)}<h2>Schedules</h2>${schedulesHtml(scene)}`;
  return { title: "Cluster", top, isWaiting: isPending(scene.store) };
}
