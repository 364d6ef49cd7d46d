import { fileStem, InputError, messageOf, quote } from "@regretlab/base";
import { type Table, toCsv } from "@regretlab/report";
import type { Context } from "hono";
import type { Downloads } from "./downloads.ts";
import type { Wanted } from "./jobs/download.ts";
import { scheduleGrid, workerGrid } from "./pages/cluster.ts";
import { type PageContext, studiesIn } from "./pages/context.ts";
import { crashGrid } from "./pages/stored.ts";
import { placeIn, textIn } from "./query.ts";

/** The tables that the server has at hand. */
const GRIDS = new Map<string, (scene: PageContext) => Table>([
  ["studies", (scene) => scene.wording.statusGrid(Object.values(studiesIn(scene)).flat())],
  ["workers", workerGrid],
  ["schedules", scheduleGrid],
  ["batches", crashGrid],
]);

function wantedIn(query: URLSearchParams, what: string): Wanted {
  const text = (key: string): string => textIn(query, key);
  if (what === "replay") return { what, ...placeIn(query) };
  if (what === "table") return { what, name: text("name"), id: text("id") };
  if (what === "worst") return { what, name: text("name"), cell: text("cell") };
  if (what === "report" || what === "results" || what === "estimates" || what === "failures")
    return { what, name: text("name"), cell: query.get("cell") ?? undefined };
  throw new InputError(`There is no download ${quote(what)}.`);
}

function headersFor(words: readonly string[], type: "csv" | "html"): Record<string, string> {
  const file = `${words.map(fileStem).join("-")}.${type}`;
  const plain = file.replace(/[^\w.-]/g, "_");
  return {
    "Content-Type": `text/${type}; charset=utf-8`,
    "Content-Disposition": `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(file)}`,
  };
}

export async function downloadOf(
  c: Context,
  sceneOf: () => Promise<PageContext>,
  downloads: Downloads,
): Promise<Response> {
  const query = new URL(c.req.url).searchParams;
  const what = textIn(query, "what");
  const grid = GRIDS.get(what);
  if (grid) {
    const scene = await sceneOf();
    // An empty table would say that there is nothing.
    const { value, fault } = (what === "workers" && scene.cluster?.presence) || scene.store;
    if (!value) throw new InputError(fault ?? "The table is still being read. Try again.");
    return c.body(toCsv(grid(scene)), 200, headersFor([what], "csv"));
  }
  const wanted = wantedIn(query, what);
  const body = await downloads.open(wanted, c.req.raw.signal).catch((error: unknown) => {
    throw new InputError(messageOf(error));
  });
  const words = [wanted.name, "id" in wanted ? wanted.id : what];
  const headers = headersFor(words, what === "report" ? "html" : "csv");
  if (c.req.raw.method !== "HEAD") return c.body(body, 200, headers);
  await body.cancel();
  return c.body(null, 200, headers);
}
