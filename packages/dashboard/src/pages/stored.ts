import { counted, quote, suggest } from "@regretlab/base";
import type { Table } from "@regretlab/report";
import { type Content, html, tableHtml } from "@regretlab/report/html";
import type { FullStatus } from "@regretlab/store";
import { describeCell, storedName } from "@regretlab/study";
import type { Known } from "../cache.ts";
import { type Part, partOf, type View } from "../document.ts";
import { csvLink, link } from "../links.ts";
import type { Age } from "../store-watch.ts";
import { clusterTrouble } from "./cluster.ts";
import { type AnyStatus, isPending, type PageContext, studiesIn } from "./context.ts";
import { notFoundView, warning } from "./notices.ts";
import { progressHtml, QUEUED, sizeOf, storeNotice } from "./studies.ts";

interface Frame {
  readonly title: string;
  head(status: FullStatus): Content;
  /** What to say until there is something to show. */
  readonly meanwhile: string;
  /** New results do not change it. */
  readonly isFixed?: boolean;
}

const LAG = html`<p class="muted">What is below is redrawn as results arrive, and may be a little behind.</p>`;

function restOf(known: Known<Part>, meanwhile: string): Pick<View, "rest" | "isWaiting"> {
  const notice =
    known.fault === undefined ? html`<p class="muted">${meanwhile}</p>` : warning(known.fault);
  return { rest: known.value ?? partOf(notice), isWaiting: isPending(known) };
}

/** A page about one study: a head that is always current, over what takes time to draw. */
export async function storedView(
  scene: PageContext,
  name: string,
  { title, head, meanwhile, isFixed }: Frame,
  draw: (age: Age) => Promise<Known<Part>>,
): Promise<View> {
  const { own, remote } = studiesIn(scene);
  const status = own.find((one) => one.name === name);
  if (!status) return absentView(scene, name, remote);
  const family = [name, storedName(name, "theory"), storedName(name, "sensitivity")];
  const counts = own
    .filter((one) => !isFixed && family.includes(one.name))
    .map(({ state, stored, total, runs }) => [state, stored, total, runs[0].startedAt]);
  const known = await draw({ edition: status.definition, version: counts.join() });
  // Said all through a run, so that the page does not jump at each drawing.
  const lags = !isFixed && (known.isStale || status.state === "running");
  return {
    title,
    status: known.fault === undefined ? undefined : 404,
    top: html`${head(status)}${known.value && lags && LAG}`,
    ...restOf(known, meanwhile),
  };
}

export function studyHead(status: AnyStatus, scene: PageContext): Content {
  const { name, state } = status;
  const isStopped = state === "incomplete" || state === "cancelled";
  return html`<h1>${name}</h1><p class="muted">${sizeOf(status)}</p>${progressHtml(status, scene)}
${isStopped && html`<p class="muted">Run or submit the study again to compute what is missing.</p>`}`;
}

function absentView(scene: PageContext, name: string, remote: readonly AnyStatus[]): View {
  const { store, db, cluster } = scene;
  const told = remote.find((one) => one.name === name);
  if (told) {
    const host = cluster?.presence.value?.coordinator?.host;
    const top = html`${studyHead(told, scene)}
<p>Its results are in the coordinator's store. For plots and replays, start <code>regretlab serve</code> on ${host} with the coordinator's <code>--db</code>.</p>`;
    return { title: name, top };
  }
  if (store.value?.queued.includes(name))
    return { title: name, top: html`<h1>${name}</h1>${QUEUED}` };
  const notice = storeNotice(scene);
  if (notice) {
    const status = store.fault === undefined ? store.value && 404 : 503;
    const top = html`<h1>${name}</h1>${clusterTrouble(scene)}${notice}`;
    return { title: name, status, top, isWaiting: isPending(store) };
  }
  const names = store.value?.studies.map((one) => one.name) ?? [];
  return notFoundView(`${db} has no study ${quote(name)}.${suggest(name, names)}`);
}

export function crashGrid(scene: PageContext): Table {
  const { own, remote } = studiesIn(scene);
  const rows = [...own, ...remote].flatMap(({ name, crashes = [] }) =>
    crashes.map(({ params, message }) => [name, describeCell(params), message]),
  );
  return [["study", "cell", "cause"], ...rows];
}

export async function failuresView(
  scene: PageContext,
  draw: (names: string[], age: Age) => Promise<Known<Part>>,
): Promise<View> {
  const { own, remote } = studiesIn(scene);
  const failing = own.filter(({ failed }) => failed > 0);
  const elsewhere = remote
    .filter(({ failed }) => failed > 0)
    .map(
      ({ name, failed }) =>
        html`<p>${link(name, "/study", { name })} has ${counted(failed, "failure")} in the coordinator's store. <code>regretlab results</code> gives the causes.</p>`,
    );
  const crashes = crashGrid(scene);
  const lost = html`<h2>Lost batches</h2>
<p>These gave no result in their study's latest run. The next run tries them again.</p>
${tableHtml(crashes, { label: "Lost batches", most: 100 })}${csvLink("batches")}`;
  const lead =
    failing.length + elsewhere.length > 0
      ? "A failed replication is left out of the estimates, which may then be biased."
      : "No replication has failed.";
  const notice = (remote.length === 0 || !scene.store.value) && storeNotice(scene);
  const top = html`<h1>Failures</h1>${clusterTrouble(scene)}${notice || html`<p>${lead}</p>`}
${elsewhere}${crashes.length > 1 && lost}`;
  if (failing.length === 0) return { title: "Failures", top, isWaiting: isPending(scene.store) };
  const known = await draw(
    failing.map(({ name }) => name),
    {
      edition: failing.map(({ definition }) => definition).join(),
      version: failing.map(({ failed }) => failed).join(),
    },
  );
  return { title: "Failures", top, ...restOf(known, "Reading the failures…") };
}
