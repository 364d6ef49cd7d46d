import { createHmac, timingSafeEqual } from "node:crypto";
import { isIPv4 } from "node:net";
import { InputError } from "@regretlab/base";
import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { renderDocument } from "./document.ts";
import { refusalView, tokenView } from "./pages/notices.ts";

export interface Access {
  /** The address to listen on. */
  readonly host: string;
  readonly token?: string;
}

export function isLoopback(host: string): boolean {
  return ["localhost", "::1", "[::1]"].includes(host) || (isIPv4(host) && host.startsWith("127."));
}

/** Lets in only those who may read. Throws if anyone on a network could. */
export function guard({ host, token }: Access): MiddlewareHandler {
  const isLocal = isLoopback(host);
  if (!(isLocal || token)) {
    throw new InputError(
      `--host ${host}: other machines could read the store, so it needs a token; set REGRETLAB_TOKEN, or give --token`,
    );
  }
  return async (c, next) => {
    const refuse = (status: 403 | 405, why: string): Response =>
      c.html(renderDocument(refusalView(why)), status);
    // A foreign site can point its own name at this machine. The port is free, for tunnels.
    const named = (c.req.header("host") ?? "").toLowerCase().replace(/:\d+$/, "");
    if (isLocal && !isLoopback(named))
      return refuse(403, "This dashboard answers only as localhost or 127.0.0.1. Open it there.");
    if (!["GET", "HEAD"].includes(c.req.method)) {
      c.header("Allow", "GET, HEAD");
      return refuse(405, "The dashboard only reads. Use the regretlab command to make changes.");
    }
    const isForeign = /-site$/.test(c.req.header("sec-fetch-site") ?? "");
    if (isForeign && c.req.header("sec-fetch-dest") !== "document")
      return refuse(403, "Another site may link to the dashboard, but not load parts of it.");
    return (token && challenge(c, token)) || next();
  };
}

/** Returns nothing if the request has the token. A token in the URL is moved into a cookie. */
function challenge(c: Context, token: string): Response | undefined {
  const digest = (text: string): string => createHmac("sha256", text).update("serve").digest("hex");
  const tokenDigest = digest(token);
  // Both sides are hashed to one length, so the time tells nothing.
  const matchesDigest = (given = ""): boolean =>
    timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(tokenDigest)));
  const url = new URL(c.req.url);
  // Browsers share cookies between ports.
  const cookie = `regretlab-${url.port}`;
  const typed = url.searchParams.get("token");
  url.searchParams.delete("token");
  if (typed !== null && matchesDigest(digest(typed))) {
    const secure = c.req.header("x-forwarded-proto") === "https";
    setCookie(c, cookie, tokenDigest, { httpOnly: true, sameSite: "Lax", secure });
    return c.redirect(url.pathname.replace(/^\/+/, "/") + url.search, 303);
  }
  const bearer = /^Bearer (.*)/i.exec(c.req.header("authorization") ?? "")?.[1] ?? "";
  if (typed === null && (matchesDigest(getCookie(c, cookie)) || matchesDigest(digest(bearer))))
    return undefined;
  c.header("WWW-Authenticate", "Bearer");
  return c.html(renderDocument(tokenView(url.searchParams, typed !== null)), 401);
}
