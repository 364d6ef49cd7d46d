import { type Content, html } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { cellText, link } from "../links.ts";
import { countIn, placeIn, textIn } from "../query.ts";
import type { Draw } from "../store-watch.ts";
import { clusterView } from "./cluster.ts";
import type { AnyStatus, PageContext } from "./context.ts";
import { failuresView, storedView, studyHead } from "./stored.ts";
import { progressHtml, studiesView } from "./studies.ts";

interface Visit {
  readonly scene: PageContext;
  readonly query: URLSearchParams;
  readonly draw: Draw;
}

const meanwhile = "Drawing the results…";

function trail(name: string, cell?: string): Content {
  const toCell = cell && html` › ${link(cellText(cell), "/cell", { name, cell })}`;
  return html`<p class="trail muted">${link(name, "/study", { name })}${toCell}</p>`;
}

export const PAGES: Record<string, (visit: Visit) => View | Promise<View>> = {
  "/": ({ scene }) => studiesView(scene),
  "/cluster": ({ scene }) => clusterView(scene),
  "/failures": ({ scene, draw }) =>
    failuresView(scene, (names, age) => draw("failures", { names }, age)),
  "/study"({ scene, query, draw }) {
    const name = textIn(query, "name");
    const head = (status: AnyStatus): Content => studyHead(status, scene);
    return storedView(scene, name, { title: name, head, meanwhile }, (age) =>
      draw("study", { name }, age),
    );
  },
  "/cells"({ scene, query, draw }) {
    const [name, from] = [textIn(query, "name"), countIn(query, "from")];
    const frame = {
      title: `Cells · ${name}`,
      head: (): Content => html`${trail(name)}<h1>Cells</h1>`,
      meanwhile: "Reading the cells…",
      isFixed: true,
    };
    return storedView(scene, name, frame, (age) => draw("cells", { name, from }, age));
  },
  "/cell"({ scene, query, draw }) {
    const [name, cell] = [textIn(query, "name"), textIn(query, "cell")];
    const head = (status: AnyStatus): Content =>
      html`${trail(name)}<h1>${cellText(cell)}</h1>${status.state === "running" && progressHtml(status, scene)}`;
    return storedView(scene, name, { title: `${cell} · ${name}`, head, meanwhile }, (age) =>
      draw("cell", { name, cell }, age),
    );
  },
  "/replay"({ scene, query, draw }) {
    const request = { ...placeIn(query), from: countIn(query, "from") };
    const { name, cell, policy, replication } = request;
    const title = `${policy}, replication ${replication}`;
    const frame = {
      title,
      head: (): Content => html`${trail(name, cell)}<h1>${title}</h1>`,
      meanwhile: "Playing the orders again. A million take up to a minute…",
      isFixed: true,
    };
    return storedView(scene, name, frame, (age) => draw("replay", request, age));
  },
};
