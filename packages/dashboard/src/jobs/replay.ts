import { checkAgainstStore, type Replay, replayReplication } from "@regretlab/analysis";
import type { ReplayStep } from "@regretlab/api";
import { counted, grouped, rounded } from "@regretlab/base";
import {
  placeText,
  replayCommand,
  replayHeader,
  stepValues,
  type Table,
  type Value,
} from "@regretlab/report";
import { replayFigures } from "@regretlab/report/figures";
import { type Content, figureHtml, html, tableHtml } from "@regretlab/report/html";
import { isFailure } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import { findScenario } from "@regretlab/study";
import { type Part, renderPart } from "../document.ts";
import { csvLink, link } from "../links.ts";
import { command } from "../pages/notices.ts";
import { loadStudy } from "./overview.ts";
import { clampFirstRow, PAGE_SIZE, pagerHtml } from "./pager.ts";
import { ReplayTrace } from "./replay-trace.ts";

export type ReplayTarget = Readonly<{
  name: string;
  cell: string;
  policy: string;
  replication: number;
}>;

interface Played {
  readonly replay: Replay;
  readonly trace: ReplayTrace;
  readonly summary: Content;
}

const DIGITS = 6;

/** The latest replay is cached, so that paging does not simulate a million orders again. */
let kept: (Played & { key: string }) | undefined;

export function replayTarget(
  { name, cell, policy, replication }: ReplayTarget,
  store: Store,
  files: readonly string[],
  warn: (note: string) => void,
): Promise<Replay> {
  const request = { cell, replication, labels: [policy], files, trustsStore: false, warn };
  return replayReplication(loadStudy(name, store), request, store);
}

export async function replayPart(
  { from, ...target }: ReplayTarget & { from: number },
  store: Store,
  plugins: readonly string[],
): Promise<Part> {
  const key = JSON.stringify([target, store.runs.last(target.name)?.definition]);
  if (kept?.key !== key) {
    kept = undefined;
    try {
      kept = { key, ...(await play(target, store, plugins)) };
    } catch (error) {
      if (!isFailure(error)) throw error;
      return renderPart(html`<p class="warning">${error.message}</p>
<p>This replication failed before its first decision, so there is nothing to replay. Mend the model, and run the study again.</p>`);
    }
  }
  const { replay, trace, summary } = kept;
  const first = clampFirstRow(from, trace.length);
  const steps = [...trace.steps(first, first + PAGE_SIZE - 1)];
  const line = replayCommand(target.name, { ...target, params: replay.cell.params }, store.file);
  const orders = html`<h2>Order by order</h2>
<p class="muted">For each resource, “a” is the order's consumption and “stock” what is left after the decision. “no room” marks an order that the policy wanted, but that did not fit.</p>
${pagerHtml({ path: "/replay", query: target, what: "order", first, total: trace.length })}
${tableHtml(ordersTable(replay, steps), { label: "Orders" })}
${csvLink("replay", target, "Download every order as CSV")}`;
  return renderPart(html`${summary}${steps.length > 0 && orders}${command(line)}`);
}

/** The decision comes second, where a narrow screen shows it. */
function ordersTable(replay: Replay, steps: readonly ReplayStep[]): Table {
  const header = replayHeader(replay);
  const decision = header.indexOf("decision");
  // Unrounded, two prices that differ in their last bit would give their column 17 digits.
  const short = (value: Value, at: number): Value =>
    typeof value === "number" && at > 0 ? Number(rounded(value, DIGITS)) : value;
  return [header, ...steps.map((step) => stepValues(step).map(short))].map((row) => [
    row[0],
    row[decision],
    ...row.toSpliced(decision, 1).slice(1),
  ]);
}

async function play(
  target: ReplayTarget,
  store: Store,
  plugins: readonly string[],
): Promise<Played> {
  const notes: string[] = [];
  const replay = await replayTarget(target, store, plugins, (note) => notes.push(note));
  const { study, cell, instance, results } = replay;
  const [{ offline, reward, regret, failure, steps }] = results;
  const trace = new ReplayTrace(instance, steps());
  const orders = counted(trace.length, "order");
  if (failure) notes.push(`It failed after ${orders}: ${failure}`);
  const mismatch = checkAgainstStore(replay, results[0], store);
  if (mismatch) notes.push(`This differs from the run: ${mismatch}`);
  const { policy } = target;
  const played = {
    policy,
    capacity: [...instance.capacity],
    length: trace.length,
    steps: trace.steps(),
  };
  const figures = replayFigures(study, played);
  const others = cell.policies
    .filter(({ label }) => label !== policy)
    .map(({ label }, at) => [at > 0 && ", ", link(label, "/replay", { ...target, policy: label })]);
  const shown = (value: number): string => rounded(value, DIGITS);
  const totals = html`<p>The regret is <b>${shown(regret)}</b>. The policy earned ${shown(reward)} of an offline optimum of ${shown(offline)}, and accepted ${grouped(trace.accepted)} of ${orders}.</p>`;
  const { tuned } = results[0].policy;
  const about = [
    tuned &&
      `The policy plays with ${placeText(tuned)}, which tuning chose on separate pilot replications.`,
    findScenario(study, cell).model.overspend &&
      "A wanted order is accepted even if it does not fit, so the stock and the regret may be negative.",
  ].map((text) => text && html`<p>${text}</p>`);
  const summary = html`${notes.map((note) => html`<p class="warning">${note}</p>`)}${!failure && totals}${about}
${others.length > 0 && html`<p class="muted">See the same orders under ${others}.</p>`}${figures.map((one) => figureHtml(one))}`;
  return { replay, trace, summary };
}
