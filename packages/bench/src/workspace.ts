import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("cli.js", import.meta.url));
const REPORT_USE = `import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.error("use", JSON.stringify(process.resourceUsage())));`;

/** What a run of the built command used, including start-up and the store. */
export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

interface Service {
  readonly pid: number;
  readonly said: string;
}

export interface Workspace {
  readonly folder: string;
  /** Runs a command to its end, and measures it. `cli` is the script of another build. */
  run(line: string, cli?: string): Promise<Cost>;
  /** The milliseconds that Node takes with these arguments, and with nothing of ours to measure it. */
  timeNode(words: readonly string[]): number;
  /** Starts a service, and waits until it says `words`. */
  service(line: string, words: string): Promise<Service>;
  /** Starts a Redis on a free loopback port, and gives its URL. */
  redis(): Promise<string>;
}

/** Does `work` in a new folder that holds the study as s.json, and ends all that it started. */
export async function inWorkspace<T>(
  study: string,
  work: (here: Workspace) => Promise<T>,
): Promise<T> {
  const cwd = mkdtempSync(join(tmpdir(), "regretlab-bench-"));
  const env = {
    ...process.env,
    REGRETLAB_REDIS_URL: "",
    REGRETLAB_REDIS_PASSWORD: "",
    REGRETLAB_PREFIX: "bench",
  };
  const children: ChildProcess[] = [];
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_USE)}`;
  const regretlab = (line: string, cli = CLI): string[] => [
    process.execPath,
    "--import",
    hook,
    cli,
    ...line.split(" "),
  ];

  async function background([program, ...words]: string[], ready: string): Promise<Service> {
    const child = spawn(program, words, { cwd, env });
    children.push(child);
    let said = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (piece) => (said += piece));
    while (!said.includes(ready)) {
      if (child.exitCode !== null) throw new Error(`${program} did not start: ${said}`);
      await sleep(20);
    }
    return { pid: child.pid as number, said };
  }

  const here: Workspace = {
    folder: cwd,
    async run(line, cli) {
      const start = performance.now();
      const [program, ...words] = regretlab(line, cli);
      const child = spawn(program, words, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
      let said = "";
      child.stderr.on("data", (piece) => (said += piece));
      const [status] = await once(child, "close");
      if (status !== 0) throw new Error(`regretlab ${line} failed: ${said}`);
      const use = JSON.parse(/^use (.*)$/m.exec(said)?.[1] ?? "") as NodeJS.ResourceUsage;
      return {
        seconds: (performance.now() - start) / 1000,
        cpuSeconds: (use.userCPUTime + use.systemCPUTime) / 1e6,
        megabytes: (use.maxRSS * 1024) / 1e6,
      };
    },
    timeNode(words) {
      // Settings such as NODE_EXTRA_CA_CERTS slow Node's own start, which would ease a ratio to it.
      const plain = Object.fromEntries(
        Object.entries(env).filter(([name]) => !name.startsWith("NODE_")),
      );
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, words, { cwd, env: plain });
      if (status !== 0) throw new Error(`node ${words.join(" ")} failed: ${stderr}`);
      return performance.now() - start;
    },
    service: (line, words) => background(regretlab(line), words),
    async redis() {
      const probe = createServer().listen(0, "127.0.0.1");
      await once(probe, "listening");
      const { port } = probe.address() as AddressInfo;
      await once(probe.close(), "close");
      await background(
        ["redis-server", "--bind", "127.0.0.1", "--port", `${port}`, "--save", ""],
        "Ready to",
      );
      return `redis://127.0.0.1:${port}`;
    },
  };
  try {
    writeFileSync(join(cwd, "s.json"), study);
    return await work(here);
  } finally {
    for (const child of children.reverse()) child.kill("SIGKILL");
    rmSync(cwd, { recursive: true });
  }
}
