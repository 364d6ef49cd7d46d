import { once } from "node:events";
import { get } from "node:http";
import { pathToFileURL } from "node:url";
import { createDashboard } from "@regretlab/dashboard";
import { describe, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, fromRoot, STUDY } from "../support/folder.ts";
import { kill, PASSWORD } from "../support/servers.ts";
import { serving, TOKEN } from "../support/serving.ts";

describe("the guards, with nothing listening", () => {
  const dist = pathToFileURL(fromRoot("dist/"));
  function visitor(host, token) {
    const dashboard = createDashboard({ db: "none.db", plugins: [], dist, host, token });
    return (headers = {}, path = "/live.js", method = "GET") =>
      dashboard.fetch(
        new Request(`http://localhost:4680${path}`, {
          method,
          headers: { host: "localhost:4680", ...headers },
        }),
      );
  }

  test.each(["0.0.0.0", "::", "192.0.2.7", "127.example.org", "head"])(
    "--host %s needs a token",
    async (host) => {
      for (const none of [undefined, ""])
        expect(() => visitor(host, none)).toThrow(/needs a token/);
      const ask = visitor(host, TOKEN);
      expect((await ask()).status).toBe(401);
      expect((await ask({ host: "head:4680", authorization: `Bearer ${TOKEN}` })).status).toBe(200);
    },
  );

  test.each([
    ["127.0.0.1:4680", 200],
    ["LOCALHOST:9000", 200],
    ["[::1]:4680", 200],
    ["example.org:4680", 403],
    ["localhost.example.org", 403],
    ["127.0.0.1.example.org", 403],
    ["", 403],
  ])("on loopback, the Host %j gets %i", async (host, status) => {
    expect((await visitor("127.0.0.1")({ host })).status).toBe(status);
  });

  test("it only reads, and lends nothing to another site's page", async () => {
    const ask = visitor("127.0.0.1");
    for (const method of ["POST", "PUT", "DELETE"])
      expect((await ask({}, "/", method)).status).toBe(405);
    const from = (kind) => ask({ "sec-fetch-site": "cross-site", "sec-fetch-dest": kind });
    expect([(await from("script")).status, (await from("document")).status]).toEqual([403, 200]);
  });

  test("every address needs the token, which moves from the URL into a cookie", async () => {
    const ask = visitor("127.0.0.1", TOKEN);
    for (const path of ["/", "/cluster", "/download?what=studies", "/absent", "/?token=wrong"])
      expect((await ask({ authorization: `Bearer ${TOKEN}x` }, path)).status).toBe(401);
    const { headers } = await ask({}, `/study?name=a&token=${TOKEN}`);
    expect(headers.get("location")).toBe("/study?name=a");
    const [cookie, ...flags] = headers.get("set-cookie").split("; ");
    expect(flags).toContain("HttpOnly");
    expect(cookie).not.toContain(TOKEN);
    expect((await ask({ cookie })).status).toBe(200);
    expect((await visitor("127.0.0.1", "another")({ cookie })).status).toBe(401);
  });
});

test("it listens on loopback, checks the Host, and names a port that is taken", async () => {
  const here = folder({ "regretlab.db": "someone's notes" });
  const server = await serving(here.start("serve --port 0"));
  const { hostname, port } = new URL(server.url);
  expect(hostname).toBe("127.0.0.1");
  const [refused] = await once(get(server.url, { headers: { host: "example.org" } }), "response");
  expect(refused.resume().statusCode).toBe(403);
  await server.shows("", "not a regretlab store, and was left as it is; choose another --db");
  expect(await here.run(`serve --port ${port}`)).toMatchObject({
    code: 2,
    err: expect.stringContaining("choose another --port"),
  });
  expect((await kill(server, "SIGINT")).code).toBe(130);
});

test("away from the store, it shows the cluster as it comes and goes", async (context) => {
  const { here, elsewhere, redis, worker, coordinator } = await cluster(context, STUDY);
  const { shows, text } = await serving(elsewhere.start("serve --port 0"));
  await shows("cluster", "Start &quot;regretlab coordinator&quot;");
  await coordinator();
  await here.out(["schedule", "add", "s.yaml", "--cron", "0 22 29 2 *"]);
  await here.out("submit s.yaml");
  await shows("", "no worker is connected");
  const { pid } = worker().child;
  await shows("cluster", "<code>0 22 29 2 *</code>");
  expect(await shows("cluster", "1 worker, with 1 thread")).not.toContain(PASSWORD);
  expect(await text("download?what=workers")).toContain(`,${pid},1,`);
  await shows("study?name=small", "<b>done</b>");
  await redis.kill();
  expect(await shows("cluster", "is redis-server running?")).not.toContain(PASSWORD);
  expect(elsewhere.list()).toEqual([]);
});
