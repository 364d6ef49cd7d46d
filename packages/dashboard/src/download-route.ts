import { fileStem, InputError, messageOf, quote } from "@regretlab/base";
import { type Table, toCsv } from "@regretlab/report";
import type { Context } from "hono";
import type { Downloads } from "./downloads.ts";
import type { DownloadRequest } from "./jobs/download.ts";
import { scheduleTable, workerTable } from "./pages/cluster.ts";
import { mergeStudies, type PageContext } from "./pages/context.ts";
import { crashTable } from "./pages/stored.ts";
import { parseMetric, parseReplayTarget, requireText } from "./query.ts";

/** The tables that the server has at hand. */
const TABLES = new Map<string, (context: PageContext) => Table>([
  [
    "studies",
    (context) => context.wording.statusTable(Object.values(mergeStudies(context)).flat()),
  ],
  ["workers", workerTable],
  ["schedules", scheduleTable],
  ["batches", crashTable],
]);

function parseDownload(query: URLSearchParams, what: string): DownloadRequest {
  const text = (key: string): string => requireText(query, key);
  if (what === "replay") return { what, ...parseReplayTarget(query) };
  const metric = parseMetric(query);
  if (what === "table") return { what, name: text("name"), metric, id: text("id") };
  if (what === "worst") return { what, name: text("name"), metric, cell: text("cell") };
  if (what === "report" || what === "results" || what === "estimates" || what === "failures")
    return { what, name: text("name"), metric, cell: query.get("cell") ?? undefined };
  throw new InputError(`There is no download ${quote(what)}.`);
}

function downloadHeaders(words: readonly string[], type: "csv" | "html"): Record<string, string> {
  const file = `${words.map(fileStem).join("-")}.${type}`;
  const plain = file.replace(/[^\w.-]/g, "_");
  return {
    "Content-Type": `text/${type}; charset=utf-8`,
    "Content-Disposition": `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(file)}`,
  };
}

export async function serveDownload(
  c: Context,
  loadContext: () => Promise<PageContext>,
  downloads: Downloads,
): Promise<Response> {
  const query = new URL(c.req.url).searchParams;
  const what = requireText(query, "what");
  const table = TABLES.get(what);
  if (table) {
    const context = await loadContext();
    // An empty table would say that there is nothing.
    const { value, fault } = (what === "workers" && context.cluster?.membership) || context.store;
    if (!value) throw new InputError(fault ?? "The table is still being read. Try again.");
    return c.body(toCsv(table(context)), 200, downloadHeaders([what], "csv"));
  }
  const wanted = parseDownload(query, what);
  const body = await downloads.open(wanted, c.req.raw.signal).catch((error: unknown) => {
    throw new InputError(messageOf(error));
  });
  const metric = [parseMetric(query)].filter((name) => name !== "regret");
  const words = [wanted.name, ...metric, "id" in wanted ? wanted.id : what];
  const headers = downloadHeaders(words, what === "report" ? "html" : "csv");
  if (c.req.raw.method !== "HEAD") return c.body(body, 200, headers);
  await body.cancel();
  return c.body(null, 200, headers);
}
