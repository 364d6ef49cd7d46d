import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Redis } from "ioredis";
import { vi } from "vitest";

export const PASSWORD = "s3cret-word";

/** No test measures speed: the limit only ends one that hangs. */
export const until = (check) => vi.waitUntil(check, { timeout: 150_000, interval: 25 });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A redis-server on a free loopback port, with its files in the folder `here`. */
export async function startRedis(here, onFinished, flags = []) {
  const port = await freePort();
  const settings = `--bind 127.0.0.1 --port ${port} --requirepass ${PASSWORD}`.split(" ");
  let server = null;
  async function start(more = []) {
    server = here.start([...settings, "--save", "", ...flags, ...more], ["redis-server"]);
    const { child, text } = server;
    await until(() => text.out.includes("Ready to accept") || child.exitCode !== null);
    if (child.exitCode !== null) throw new Error(`redis-server did not start: ${text.out}`);
  }
  await start();
  const client = new Redis({
    port,
    host: "127.0.0.1",
    password: PASSWORD,
    maxRetriesPerRequest: null,
  });
  client.on("error", () => undefined);
  onFinished(() => client.disconnect());
  return { port, client, url: urlOf(port), start, kill: () => kill(server) };
}

export const urlOf = (port) => `redis://:${PASSWORD}@127.0.0.1:${port}`;

export function kill({ child, ended }, signal = "SIGKILL") {
  child.kill(signal);
  return ended;
}

/** A TCP proxy to Redis. Once cut, it drops all bytes and closes nothing, as a dead switch does. */
export async function startProxy(port, onFinished, bytesPerSecond = Infinity) {
  const sockets = new Set();
  let isCut = false;
  let target = port;
  const server = createServer((near) => {
    const far = connect(target, "127.0.0.1");
    let isDead = false;
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on("error", () => undefined);
      from.on("data", (bytes) => {
        isDead ||= isCut;
        if (!isDead) to.write(bytes);
        const milliseconds = (1000 * bytes.length) / bytesPerSecond;
        if (milliseconds < 10) return;
        // The delay is the fault: a network with little bandwidth.
        from.pause();
        setTimeout(() => from.resume(), milliseconds);
      });
      from.on("close", () => isDead || isCut || to.destroy());
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: urlOf(server.address().port),
    cut: () => (isCut = true),
    restore: () => (isCut = false),
    /** Only new connections follow, as when a host name gets another address. */
    moveTo: (other) => (target = other),
  };
}
