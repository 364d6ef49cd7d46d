import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { Batch, BatchResult, CompiledPlugin } from "@regretlab/study";
import { wasmEnvironment } from "./address-space.ts";
import type { Reply, Request } from "./child.ts";
import { emptyResult } from "./compute.ts";
import { BatchCrash } from "./threads.ts";

/** The first line of what V8 prints as it ends a process. A native stack trace follows. */
const CRASH_REPORT = /^(<--- Last few GCs|FATAL ERROR|# Fatal|terminate called)/;
const REPORT_MILLISECONDS = 500;
const LACK_OF_MEMORY = /memory|OOM|invalid size|alloc/i;

/** Computes each batch in a child process that has one thread, so that a crash costs one batch. */
export class Processes {
  private readonly children: Child[];
  private readonly idle: Child[];
  private readonly waiting: ((child: Child) => void)[] = [];

  constructor(count: number, threadFile: URL, plugins: readonly CompiledPlugin[]) {
    this.children = Array.from({ length: count }, () => new Child(threadFile, plugins));
    this.idle = [...this.children];
  }

  async compute(batch: Batch, signal?: AbortSignal): Promise<BatchResult> {
    const child = this.idle.pop() ?? (await new Promise<Child>((take) => this.waiting.push(take)));
    try {
      return await child.compute(batch, signal);
    } finally {
      const next = this.waiting.shift();
      if (next) next(child);
      else this.idle.push(child);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.children.map((child) => child.close()));
  }
}

/** Its process starts with its first batch, and again after it has died. */
class Child {
  private readonly threadFile: URL;
  private readonly plugins: readonly CompiledPlugin[];
  private process: ChildProcess | undefined;
  private settle: (reply: Reply) => void = () => undefined;

  constructor(threadFile: URL, plugins: readonly CompiledPlugin[]) {
    this.threadFile = threadFile;
    this.plugins = plugins;
  }

  async compute(batch: Batch, signal?: AbortSignal): Promise<BatchResult> {
    if (signal?.aborted) return emptyResult(batch);
    const stop = (): void => this.send({ stop: true });
    const ended = new Promise<Reply>((resolve) => {
      this.settle = resolve;
    });
    this.process ??= this.start();
    this.send({ batch });
    signal?.addEventListener("abort", stop);
    const reply = await ended;
    signal?.removeEventListener("abort", stop);
    if ("fault" in reply) throw new BatchCrash(reply.fault);
    return reply.result;
  }

  async close(): Promise<void> {
    const child = this.process;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    const ended = once(child, "exit");
    // It may be stuck in a system call, where only SIGKILL reaches it.
    child.kill("SIGKILL");
    await ended;
  }

  private send(request: Request): void {
    // If the process has died, its "exit" event reports that.
    this.process?.send(request, () => undefined);
  }

  private start(): ChildProcess {
    const child = fork(new URL("child.js", this.threadFile), [], {
      execArgv: [],
      env: wasmEnvironment(),
      serialization: "advanced",
      // What plug-ins print goes to our standard error. The child's own is read for V8's crash report.
      stdio: ["ignore", 2, "pipe", "ipc"],
    });
    const closed = new Promise((resolve) => child.on("close", resolve));
    let report = "";
    createInterface(child.stderr as Readable).on("line", (line) => {
      if (report || CRASH_REPORT.test(line)) report += `${line}\n`;
      else if (!/^#?$/.test(line)) process.stderr.write(`${line}\n`);
    });
    const end = (fault: string): void => {
      if (this.process !== child) return;
      this.process = undefined;
      this.settle({ fault });
    };
    child.on("message", (reply: Reply) => this.settle(reply));
    child.on("error", ({ message }) => end(`its process could not start: ${message}`));
    child.on("exit", async (code, signal) => {
      // A program that a plug-in started may keep the pipe open.
      await Promise.race([closed, sleep(REPORT_MILLISECONDS, undefined, { ref: false })]);
      child.stderr?.destroy();
      end(causeOfDeath(report, signal ?? `exit code ${code}`));
    });
    child.send({ plugins: this.plugins } satisfies Request, () => undefined);
    return child;
  }
}

function causeOfDeath(report: string, how: string): string {
  if (LACK_OF_MEMORY.test(report)) return "it ran out of memory";
  const hint = how === "SIGKILL" ? ", as the system does when memory runs out" : "";
  return `its process was ended by ${how}${hint}`;
}
