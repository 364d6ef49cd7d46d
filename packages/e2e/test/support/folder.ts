import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const fromRoot = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
export const CLI = [process.execPath, fromRoot("dist/cli.js")];

export const STUDY = `name: small
grid:
  n: [30, 60]
  swing: [0, 0.5]
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, m * (1 + swing * sin(2 * pi * t)))
policies:
  - single-sample
  - ahdla
  - { name: dual-descent, step: 0.5, label: slow }
replications: 40
`;

const words = (line) => (Array.isArray(line) ? line : line.split(" "));

/** An empty folder with `files` in it, in which the built command runs. */
export function folder(files = { "s.yaml": STUDY }, onFinished = onTestFinished) {
  const path = mkdtempSync(join(tmpdir(), "regretlab-"));
  const children = [];
  onFinished(async () => {
    for (const { child } of children) child.kill("SIGKILL");
    await Promise.all(children.map(({ ended }) => ended));
    rmSync(path, { recursive: true });
  });
  const write = (name, content) => writeFileSync(join(path, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);

  // A developer's own cluster must never be reached.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("REGRETLAB_")),
  );

  function start(line, [program, ...before] = CLI) {
    const child = spawn(program, [...before, ...words(line)], { cwd: path, env });
    const text = { out: "", err: "" };
    child.stdout.setEncoding("utf8").on("data", (piece) => (text.out += piece));
    child.stderr.setEncoding("utf8").on("data", (piece) => (text.err += piece));
    const ended = once(child, "close").then(([code]) => ({ code, ...text }));
    children.push({ child, ended });
    return { child, ended, text };
  }

  async function out(line) {
    const result = await start(line).ended;
    expect(result.code, result.err).toBe(0);
    return result.out;
  }

  return {
    path,
    env,
    write,
    read: (name) => readFileSync(join(path, name), "utf8"),
    start,
    out,
    list: () => readdirSync(path).sort(),
    run: (line, command) => start(line, command).ended,
    json: async (line) => JSON.parse(await out([...words(line), "--format", "json"])),
  };
}

/** For CSV without quotes. */
export function records(csv) {
  const [header, ...rows] = csv
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const value = (text) => (text === "" || Number.isNaN(Number(text)) ? text : Number(text));
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, value(row[at])])));
}
