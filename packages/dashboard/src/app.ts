import { readFileSync } from "node:fs";
import { InputError } from "@regretlab/base";
import { type Context, Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { type Access, guard } from "./access.ts";
import { type Cluster, ClusterWatch } from "./cluster-watch.ts";
import { renderDocument, renderUpdate, STYLE_HASH, type View } from "./document.ts";
import { serveDownload } from "./download-route.ts";
import { Downloads } from "./downloads.ts";
import type { Setup } from "./jobs/jobs.ts";
import type { Formatters, PageContext } from "./pages/context.ts";
import { notFoundView } from "./pages/notices.ts";
import { PAGES } from "./pages/routes.ts";
import { StoreWatch } from "./store-watch.ts";

export interface Options extends Access, Setup {
  readonly cluster?: Cluster;
  readonly wording: Formatters;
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

/** Creates the request handler. It opens no port, and starts no work until a request comes. */
export function createDashboard(options: Options): Dashboard {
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

  async function loadContext(isPageLoad: boolean): Promise<PageContext> {
    const cached = await Promise.all([store.overview(isPageLoad), cluster?.state(isPageLoad)]);
    return { db, wording, store: cached[0], cluster: cached[1] };
  }

  for (const [path, page] of Object.entries(PAGES)) {
    app.get(path, async (c) => {
      const isPageLoad = readHeldVersions(c) === undefined;
      const context = await loadContext(isPageLoad);
      const query = new URL(c.req.url).searchParams;
      return respond(c, await page({ context, query, draw: store.drawer(isPageLoad) }));
    });
  }
  app.get("/download", (c) => serveDownload(c, () => loadContext(true), downloads));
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

/** The versions of the parts that the browser holds, if an open page is polling for updates. */
function readHeldVersions(c: Context): string[] | undefined {
  return c.req.header("Regretlab-Has")?.split(",");
}

function respond(c: Context, view: View): Response {
  const held = readHeldVersions(c);
  if (held) return c.json(renderUpdate(view, held));
  return c.html(renderDocument(view, c.req.path), view.status ?? 200);
}
