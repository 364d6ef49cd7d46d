import { type Content, html } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { cellText, link } from "../links.ts";
import { parseCount, parseMetric, parseReplayTarget, requireText } from "../query.ts";
import type { Draw } from "../store-watch.ts";
import { clusterView } from "./cluster.ts";
import type { AnyStatus, PageContext } from "./context.ts";
import { failuresView, storedView, studyHead } from "./stored.ts";
import { progressHtml, studiesView } from "./studies.ts";

interface PageRequest {
  readonly context: PageContext;
  readonly query: URLSearchParams;
  readonly draw: Draw;
}

const placeholder = "Drawing the results…";

function breadcrumbs(name: string, metric: string, cell?: string): Content {
  const toCell = cell && html` › ${link(cellText(cell), "/cell", { name, cell, metric })}`;
  return html`<p class="trail muted">${link(name, "/study", { name, metric })}${toCell}</p>`;
}

export const PAGES: Record<string, (visit: PageRequest) => View | Promise<View>> = {
  "/": ({ context }) => studiesView(context),
  "/cluster": ({ context }) => clusterView(context),
  "/failures": ({ context, draw }) => failuresView(context, draw),
  "/study"({ context, query, draw }) {
    const [name, metric] = [requireText(query, "name"), parseMetric(query)];
    const head = (status: AnyStatus): Content => studyHead(status, context);
    return storedView(context, name, { title: name, head, placeholder }, (revision) =>
      draw("study", { name, metric }, revision),
    );
  },
  "/cells"({ context, query, draw }) {
    const [name, from] = [requireText(query, "name"), parseCount(query, "from")];
    const metric = parseMetric(query);
    const frame = {
      title: `Cells · ${name}`,
      head: (): Content => html`${breadcrumbs(name, metric)}<h1>Cells</h1>`,
      placeholder: "Reading the cells…",
      isFixed: true,
    };
    return storedView(context, name, frame, (revision) =>
      draw("cells", { name, from, metric }, revision),
    );
  },
  "/cell"({ context, query, draw }) {
    const [name, cell] = [requireText(query, "name"), requireText(query, "cell")];
    const metric = parseMetric(query);
    const head = (status: AnyStatus): Content =>
      html`${breadcrumbs(name, metric)}<h1>${cellText(cell)}</h1>${status.state === "running" && progressHtml(status, context)}`;
    return storedView(
      context,
      name,
      { title: `${cell} · ${name}`, head, placeholder },
      (revision) => draw("cell", { name, cell, metric }, revision),
    );
  },
  "/replay"({ context, query, draw }) {
    const request = { ...parseReplayTarget(query), from: parseCount(query, "from") };
    const { name, cell, policy, replication } = request;
    const title = `${policy}, replication ${replication}`;
    const frame = {
      title,
      head: (): Content => html`${breadcrumbs(name, "regret", cell)}<h1>${title}</h1>`,
      placeholder: "Playing the orders again. A million take up to a minute…",
      isFixed: true,
    };
    return storedView(context, name, frame, (revision) => draw("replay", request, revision));
  },
};
