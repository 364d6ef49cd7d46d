import { readFileSync } from "node:fs";
import { InputError } from "@regretlab/base";
import { type Context, Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { type Access, guard } from "./access.ts";
import { type Cluster, ClusterWatch } from "./cluster-watch.ts";
import { documentOf, STYLE_HASH, updateOf, type View } from "./document.ts";
import { Downloads } from "./downloads.ts";
import { downloadOf } from "./files.ts";
import type { Setup } from "./jobs/jobs.ts";
import type { PageContext, Wording } from "./pages/context.ts";
import { notFoundView } from "./pages/notices.ts";
import { PAGES } from "./pages/routes.ts";
import { StoreWatch } from "./store-watch.ts";

export interface Options extends Access, Setup {
  readonly cluster?: Cluster;
  readonly wording: Wording;
  /** Where the build put the dashboard's two other programs. */
  readonly dist?: string | URL;
}

export interface Dashboard {
  fetch(request: Request): Response | Promise<Response>;
  close(): Promise<void>;
}

const HEADERS = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    connectSrc: ["'self'"],
    styleSrc: [STYLE_HASH],
    imgSrc: ["data:"],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  xFrameOptions: "DENY",
  // Over plain HTTP, a browser logs an error for each of these.
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  strictTransportSecurity: false,
});

/** Answers requests. It listens nowhere, and starts nothing until one comes. */
export function dashboardOf(options: Options): Dashboard {
  const { db, plugins, wording, dist = import.meta.url } = options;
  const app = new Hono().use(HEADERS, async (c, next) => {
    c.header("Cache-Control", "no-store");
    await next();
  });
  app.use(guard(options));
  const script = readFileSync(new URL("dashboard-browser.js", dist), "utf8");
  const program = new URL("dashboard-reader.js", dist);
  const store = new StoreWatch(program, { db, plugins });
  const downloads = new Downloads(program, { db, plugins });
  const cluster = options.cluster && new ClusterWatch(options.cluster);

  async function sceneOf(isOpening: boolean): Promise<PageContext> {
    const known = await Promise.all([store.overview(isOpening), cluster?.state(isOpening)]);
    return { db, wording, store: known[0], cluster: known[1] };
  }

  for (const [path, page] of Object.entries(PAGES)) {
    app.get(path, async (c) => {
      const isOpening = heldBy(c) === undefined;
      const scene = await sceneOf(isOpening);
      const query = new URL(c.req.url).searchParams;
      return respond(c, await page({ scene, query, draw: store.drawer(isOpening) }));
    });
  }
  app.get("/download", (c) => downloadOf(c, () => sceneOf(true), downloads));
  app.get("/live.js", (c) => c.body(script, 200, { "Content-Type": "text/javascript" }));
  app.notFound((c) => respond(c, notFoundView("There is no page at this address.")));
  app.onError((error, c) => {
    const title = c.req.path === "/download" ? "No file" : undefined;
    if (error instanceof InputError) return respond(c, notFoundView(error.message, title));
    console.error(`internal error: ${error.stack}`);
    return c.text("The server's log has the cause of this error.", 500);
  });

  return {
    fetch: (request) => app.fetch(request),
    async close() {
      store.close();
      downloads.close();
      await cluster?.close();
    },
  };
}

/** The versions of its parts, if the request is an open page's. */
function heldBy(c: Context): string[] | undefined {
  return c.req.header("Regretlab-Has")?.split(",");
}

function respond(c: Context, view: View): Response {
  const held = heldBy(c);
  if (held) return c.json(updateOf(view, held));
  return c.html(documentOf(view, c.req.path), view.status ?? 200);
}
