import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { hostname } from "node:os";
import { getRequestListener } from "@hono/node-server";
import { InputError } from "@regretlab/base";
import { createDashboard, type Options } from "./app.ts";

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

export async function listen(options: Options & { readonly port: number }): Promise<Server> {
  const { port } = options;
  const host = options.host.replace(/^\[(.*)\]$/, "$1");
  const dashboard = createDashboard(options);
  const server = createServer(
    getRequestListener(dashboard.fetch, { overrideGlobalObjects: false }),
  );
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new InputError(explain(error as NodeJS.ErrnoException, host, port));
  }
  const bound = (server.address() as AddressInfo).port;
  // No browser opens the address that stands for all of them.
  const shown = ["0.0.0.0", "::"].includes(host) ? hostname() : host;
  return {
    url: `http://${isIPv6(shown) ? `[${shown}]` : shown}:${bound}/`,
    async close() {
      server.close().closeAllConnections();
      await dashboard.close();
    },
  };
}

function explain({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === "EADDRINUSE")
    return `port ${port} is in use, perhaps by another "regretlab serve"; choose another --port, or 0 for any`;
  if (code === "EACCES")
    return `--port ${port}: this user may not listen on it; choose one from 1024`;
  return `--host ${host}: this machine cannot listen on that address (${code}); leave it out for 127.0.0.1`;
}
