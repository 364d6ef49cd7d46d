import { counted, grouped } from "@regretlab/base";
import { commandLine } from "@regretlab/report";
import { type Content, html } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { csvLink, link } from "../links.ts";
import { clusterNotice } from "./cluster.ts";
import { type AnyStatus, isPending, mergeStudies, type PageContext } from "./context.ts";
import { command, warning } from "./notices.ts";

export const QUEUED = html`<p class="muted">queued, until <code>regretlab coordinator</code> starts it</p>`;

export function describeSize({ cells, policies, replications }: AnyStatus): string {
  const played = [counted(policies, "policy", "policies"), counted(replications, "replication")];
  return [counted(cells, "cell"), ...(policies > 0 ? played : [])].join(" · ");
}

export function progressHtml(status: AnyStatus, { wording, cluster }: PageContext): Content {
  const { state, stored, total, failed, secondsLeft, workers, crashes = [] } = status;
  const isCutOff = cluster?.membership.fault !== undefined;
  const results = counted(total, "result");
  const facts = [
    stored < total
      ? `${Math.floor((100 * stored) / total)}%, ${grouped(stored)} of ${results}`
      : results,
    !isCutOff && secondsLeft && `about ${wording.duration(Math.ceil(secondsLeft))} left`,
    state === "running" && workers?.length === 0 && "no worker is connected",
  ].filter(Boolean);
  const trouble = [
    failed > 0 && `${grouped(failed)} failed`,
    crashes.length > 0 && `${counted(crashes.length, "batch", "batches")} lost`,
  ].filter(Boolean);
  const failures = html` · <a class="failed" href="/failures">${trouble.join(", ")}</a>`;
  return html`<div class="progress ${state}"><progress max="${total || 1}" value="${stored}" aria-label="Results stored"></progress>
<p class="muted"><b>${state}</b>${facts.map((fact) => html` · <span>${fact}</span>`)}${trouble.length > 0 && failures}</p></div>`;
}

/** What to show in place of the store's content, if it has none to give. */
export function storeNotice({ db, store }: PageContext): Content {
  if (store.fault !== undefined)
    return html`${warning(store.fault)}<p class="muted">This page goes on by itself once the store can be read.</p>`;
  if (!store.value) return html`<p class="muted">Reading the store…</p>`;
  const { isThere, studies, queued } = store.value;
  if (studies.length + queued.length > 0) return false;
  const lack = isThere
    ? html`The store <code>${db}</code> has no studies yet.`
    : html`There is no store at <code>${db}</code> yet.`;
  return html`<p>${lack} Run a study, and it will appear here:</p>
${command(`regretlab init\n${commandLine("run", "study.yaml", [], db)}`)}
<p class="muted">If your results are elsewhere, start <code>regretlab serve</code> with their <code>--db</code>.</p>`;
}

/** Those that run come first, and then the latest. */
function studyListHtml(studies: readonly AnyStatus[], context: PageContext): Content {
  const rank = ({ state, runs }: AnyStatus): string =>
    `${Number(state === "running")} ${runs?.at(-1)?.startedAt ?? ""}`;
  return studies
    .toSorted((a, b) => rank(b).localeCompare(rank(a)))
    .map(
      (status) => html`<li><div>${link(status.name, "/study", { name: status.name })}
<p class="muted">${describeSize(status)}</p></div>${progressHtml(status, context)}</li>`,
    );
}

export function studiesView(context: PageContext): View {
  const { own, remote } = mergeStudies(context);
  const { store, db } = context;
  const queued = store.value?.queued.map(
    (name) => html`<li><div>${link(name, "/study", { name })}</div>${QUEUED}</li>`,
  );
  const notice = storeNotice(context);
  const stored = html`<p class="muted">In <code>${db}</code></p><ul class="studies">${studyListHtml(own, context)}${queued}</ul>`;
  // On a machine without the coordinator's store, a missing one is no news.
  const isElsewhere = remote.length > 0 && store.value;
  const top = html`<h1>Studies</h1>${clusterNotice(context)}${notice ? !isElsewhere && notice : stored}
${remote.length > 0 && html`<p class="muted">In the coordinator's store</p><ul class="studies">${studyListHtml(remote, context)}</ul>`}
${own.length + remote.length > 0 && csvLink("studies")}`;
  const status = store.fault === undefined ? undefined : 503;
  return { title: "Studies", top, status, isWaiting: isPending(store) };
}
