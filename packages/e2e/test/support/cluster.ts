import { hash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { connect } from "../../../store/src/sqlite/connection.ts";
import { CLI, folder, fromRoot, STUDY } from "./folder.ts";
import { startRedis, until } from "./servers.ts";

/** A few seconds of work, so that there is a middle for a fault. */
export const LONG = STUDY.replace("replications: 40", "replications: 3000");
export const TOTAL = 36_000;

const localExports = new Map();

export const logOf = ({ text }) =>
  text.err
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** A Redis, a folder for the coordinator, and an empty one for workers and other users. */
export async function cluster({ onTestFinished }, study = LONG, redisFlags = []) {
  const here = folder({ "s.yaml": study }, onTestFinished);
  const elsewhere = folder({}, onTestFinished);
  const redis = await startRedis(folder({}, onTestFinished), onTestFinished, redisFlags);
  for (const { env } of [here, elsewhere]) env.REGRETLAB_REDIS_URL = redis.url;

  /** Reads the store directly: a command takes too long to catch a moment. */
  let database = null;
  onTestFinished(() => database?.close());
  function query(sql) {
    database ??= connect(join(here.path, "regretlab.db"), { timeout: 60_000 });
    return database.prepare(sql).pluck().get();
  }

  async function logged(service, words) {
    await until(() => service.text.err.includes(words) || service.child.exitCode !== null);
    expect(service.text.err).toContain(words);
    return service;
  }

  /** What a run on this machine's threads exports. */
  function localExport(flags) {
    const compute = async () => {
      const local = folder({ "s.yaml": study }, onTestFinished);
      await local.out(`run s.yaml ${flags}`.trim());
      return hash("sha256", await local.out("export small"));
    };
    if (!localExports.has(study + flags)) localExports.set(study + flags, compute());
    return localExports.get(study + flags);
  }

  const stored = () => query("select total(count) from results");
  const queueKey = async (queue) =>
    (await redis.client.keys(`regretlab:${queue}-*:meta`))[0].slice(0, -5);
  return {
    here,
    elsewhere,
    redis,
    logged,
    query,
    stored,
    queueKey,
    worker: (flags = "", command = CLI) =>
      elsewhere.start(
        `worker ${flags.includes("--threads") ? "" : "--threads 1 "}${flags}`.trim(),
        command,
      ),
    coordinator: (flags = "") => logged(here.start(`coordinator ${flags}`.trim()), "Coordinating"),
    /** Waits until more results have come in. */
    async progress() {
      const before = stored();
      await until(() => stored() > before);
    },
    idle: () => until(() => query("select count(*) from submissions") === 0),
    /** Waits until a worker holds a batch, and gives the batch's id. */
    heldBatch: () =>
      until(async () => (await redis.client.keys("regretlab:batches-*:lock"))[0]?.split(":")[2]),
    async expectLocalBits(flags = "", name = "small") {
      expect(hash("sha256", await here.out(`export ${name}`))).toBe(await localExport(flags));
    },
    /** The command of a copy of the build, with some of its files edited. */
    patched(edits) {
      const root = folder({ "package.json": '{ "type": "module" }' }, onTestFinished).path;
      mkdirSync(join(root, "dist"));
      cpSync(fromRoot("dist"), join(root, "dist"), { recursive: true });
      symlinkSync(fromRoot("node_modules"), join(root, "node_modules"));
      for (const [name, [from, to]] of Object.entries(edits)) {
        // A bundle's chunks have names that start as its own does.
        const file = readdirSync(join(root, "dist"))
          .filter((other) => other.startsWith(name.replace(".js", "")))
          .map((other) => join(root, "dist", other))
          .find((other) => from.test(readFileSync(other, "utf8")));
        expect(file, `${name} has ${from}`).toBeDefined();
        writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
      }
      return [process.execPath, join(root, "dist/cli.js")];
    },
  };
}
