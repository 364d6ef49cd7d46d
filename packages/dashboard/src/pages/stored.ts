import { counted, quote, suggest } from "@regretlab/base";
import type { Table } from "@regretlab/report";
import { type Content, html, tableHtml } from "@regretlab/report/html";
import type { FullStatus } from "@regretlab/store";
import { describeCell, storedName } from "@regretlab/study";
import type { Cached } from "../cache.ts";
import { type Part, renderPart, type View } from "../document.ts";
import { csvLink, link } from "../links.ts";
import type { Draw, Revision } from "../store-watch.ts";
import { clusterNotice } from "./cluster.ts";
import { type AnyStatus, isPending, mergeStudies, type PageContext } from "./context.ts";
import { notFoundView, warning } from "./notices.ts";
import { describeSize, progressHtml, QUEUED, storeNotice } from "./studies.ts";

interface Frame {
  readonly title: string;
  head(status: FullStatus): Content;
  /** What to say until there is something to show. */
  readonly placeholder: string;
  /** New results do not change it. */
  readonly isFixed?: boolean;
}

const LAG = html`<p class="muted">What is below is redrawn as results arrive, and may be a little behind.</p>`;

function cachedBody(cached: Cached<Part>, placeholder: string): Pick<View, "rest" | "isWaiting"> {
  const notice =
    cached.fault === undefined ? html`<p class="muted">${placeholder}</p>` : warning(cached.fault);
  return { rest: cached.value ?? renderPart(notice), isWaiting: isPending(cached) };
}

/** A page about one study: a head that is always current, over what takes time to draw. */
export async function storedView(
  context: PageContext,
  name: string,
  { title, head, placeholder, isFixed }: Frame,
  draw: (revision: Revision) => Promise<Cached<Part>>,
): Promise<View> {
  const { own, remote } = mergeStudies(context);
  const status = own.find((one) => one.name === name);
  if (!status) return absentView(context, name, remote);
  const family = [name, storedName(name, "theory"), storedName(name, "sensitivity")];
  const counts = own
    .filter((one) => !isFixed && family.includes(one.name))
    .map(({ state, stored, total, runs }) => [state, stored, total, runs[0].startedAt]);
  const cached = await draw({ definition: status.definition, version: counts.join() });
  // Shown throughout a run, so that the page does not jump each time it is redrawn.
  const lags = !isFixed && (cached.isStale || status.state === "running");
  return {
    title,
    status: cached.fault === undefined ? undefined : 404,
    top: html`${head(status)}${cached.value && lags && LAG}`,
    ...cachedBody(cached, placeholder),
  };
}

export function studyHead(status: AnyStatus, context: PageContext): Content {
  const { name, state } = status;
  const isStopped = state === "incomplete" || state === "cancelled";
  return html`<h1>${name}</h1><p class="muted">${describeSize(status)}</p>${progressHtml(status, context)}
${isStopped && html`<p class="muted">Run or submit the study again to compute what is missing.</p>`}`;
}

function absentView(context: PageContext, name: string, remote: readonly AnyStatus[]): View {
  const { store, db, cluster } = context;
  const reported = remote.find((one) => one.name === name);
  if (reported) {
    const host = cluster?.membership.value?.coordinator?.host;
    const top = html`${studyHead(reported, context)}
<p>Its results are in the coordinator's store. For plots and replays, start <code>regretlab serve</code> on ${host} with the coordinator's <code>--db</code>.</p>`;
    return { title: name, top };
  }
  if (store.value?.queued.includes(name))
    return { title: name, top: html`<h1>${name}</h1>${QUEUED}` };
  const notice = storeNotice(context);
  if (notice) {
    const status = store.fault === undefined ? store.value && 404 : 503;
    const top = html`<h1>${name}</h1>${clusterNotice(context)}${notice}`;
    return { title: name, status, top, isWaiting: isPending(store) };
  }
  const names = store.value?.studies.map((one) => one.name) ?? [];
  return notFoundView(`${db} has no study ${quote(name)}.${suggest(name, names)}`);
}

export function crashTable(context: PageContext): Table {
  const { own, remote } = mergeStudies(context);
  const rows = [...own, ...remote].flatMap(({ name, crashes = [] }) =>
    crashes.map(({ params, message }) => [name, describeCell(params), message]),
  );
  return [["study", "cell", "cause"], ...rows];
}

export async function failuresView(context: PageContext, draw: Draw): Promise<View> {
  const { own, remote } = mergeStudies(context);
  const failing = own.filter(({ failed }) => failed > 0);
  const elsewhere = remote
    .filter(({ failed }) => failed > 0)
    .map(
      ({ name, failed }) =>
        html`<p>${link(name, "/study", { name })} has ${counted(failed, "failure")} in the coordinator's store. <code>regretlab results</code> gives the causes.</p>`,
    );
  const crashes = crashTable(context);
  const lost = html`<h2>Lost batches</h2>
<p>These gave no result in their study's latest run. The next run tries them again.</p>
${tableHtml(crashes, { label: "Lost batches", most: 100 })}${csvLink("batches")}`;
  const lead =
    failing.length + elsewhere.length > 0
      ? "A failed replication is left out of the estimates, which may then be biased."
      : "No replication has failed.";
  const notice = (remote.length === 0 || !context.store.value) && storeNotice(context);
  const top = html`<h1>Failures</h1>${clusterNotice(context)}${notice || html`<p>${lead}</p>`}
${elsewhere}${crashes.length > 1 && lost}`;
  if (failing.length === 0) return { title: "Failures", top, isWaiting: isPending(context.store) };
  const revision = {
    definition: failing.map(({ definition }) => definition).join(),
    version: failing.map(({ failed }) => failed).join(),
  };
  const cached = await draw("failures", { names: failing.map(({ name }) => name) }, revision);
  return { title: "Failures", top, ...cachedBody(cached, "Reading the failures…") };
}
