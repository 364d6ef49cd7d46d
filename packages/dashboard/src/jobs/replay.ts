import {
  type KeyedReplay,
  mismatchIn,
  replayCommand,
  replayHeader,
  replayOf,
  rounded,
  stepsOf,
  stepValues,
} from "@regretlab/report";
import { replayFigures } from "@regretlab/report/figures";
import { type Content, counted, figureHtml, html, tableHtml } from "@regretlab/report/page";
import { regretOf } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import { grouped } from "@regretlab/study";
import { type Part, partOf } from "../document.ts";
import { csvLink, link } from "../links.ts";
import { studyNamed } from "./overview.ts";
import { pageFrom, pagerHtml, ROWS_ON_A_PAGE } from "./pager.ts";
import { Tape } from "./tape.ts";

export type Place = Readonly<{ name: string; cell: string; policy: string; replication: number }>;

interface Played {
  readonly replay: KeyedReplay;
  readonly tape: Tape;
  readonly summary: Content;
}

/** The latest is kept, so that turning a page does not play a million orders again. */
let kept: (Played & { key: string }) | undefined;

export function replayAt(
  { name, cell, policy, replication }: Place,
  store: Store,
  files: readonly string[],
  warn: (note: string) => void,
): Promise<KeyedReplay> {
  const request = { cell, replication, labels: [policy], files, trustsStore: false, warn };
  return replayOf(studyNamed(name, store), request);
}

export async function replayPart(
  { from, ...place }: Place & { from: number },
  store: Store,
  plugins: readonly string[],
): Promise<Part> {
  const key = JSON.stringify([place, store.lastRun(place.name)?.definition]);
  if (kept?.key !== key) {
    kept = undefined;
    kept = { key, ...(await play(place, store, plugins)) };
  }
  const { replay, tape, summary } = kept;
  const first = pageFrom(from, tape.length);
  const steps = [...tape.steps(first, first + ROWS_ON_A_PAGE - 1)];
  const command = replayCommand(place.name, { ...place, params: replay.cell.params }, store.file);
  const orders = html`<h2>Order by order</h2>
<p class="muted">For each resource, “a” is the order's consumption and “stock” what is left after the decision. “no room” marks an order that the policy wanted, but that did not fit.</p>
${pagerHtml({ path: "/replay", query: place, what: "order", first, total: tape.length })}
${tableHtml([replayHeader(replay), ...steps.map(stepValues)], { label: "Orders" })}
${csvLink("replay", place, "Download every order as CSV")}`;
  return partOf(html`${summary}${steps.length > 0 && orders}<pre class="command">${command}</pre>`);
}

async function play(place: Place, store: Store, plugins: readonly string[]): Promise<Played> {
  const notes: string[] = [];
  const replay = await replayAt(place, store, plugins, (note) => notes.push(note));
  const { study, cell, instance, policies, results } = replay;
  const [{ offline, reward, failure }] = results;
  const tape = new Tape(instance, stepsOf(replay, policies[0], 0));
  const orders = counted(tape.length, "order");
  if (failure) notes.push(`It failed after ${orders}: ${failure}`);
  const mismatch = mismatchIn(replay, 0, store);
  if (mismatch) notes.push(`This differs from the run: ${mismatch}`);
  const { policy } = place;
  const figures = replayFigures(study, { policy, capacity: cell.capacity, steps: tape.steps() });
  const others = cell.policies
    .filter(({ label }) => label !== policy)
    .map(({ label }, at) => [at > 0 && ", ", link(label, "/replay", { ...place, policy: label })]);
  const shown = (value: number): string => rounded(value, 6);
  const totals = html`<p>The regret is <b>${shown(regretOf(offline, reward))}</b>. The policy earned ${shown(reward)} of an offline optimum of ${shown(offline)}, and accepted ${grouped(tape.accepted)} of ${orders}.</p>`;
  const summary = html`${notes.map((note) => html`<p class="warning">${note}</p>`)}${!failure && totals}
${others.length > 0 && html`<p class="muted">See the same orders under ${others}.</p>`}${figures.map((one) => figureHtml(one))}`;
  return { replay, tape, summary };
}
