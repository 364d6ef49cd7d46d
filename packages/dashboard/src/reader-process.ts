import { type ChildProcess, fork } from "node:child_process";
import type { Job, Jobs, Reply, Setup } from "./jobs/jobs.ts";

const IDLE_MILLISECONDS = 60_000;
/** Each job leaves a closed connection that is never freed: see the store's connection.ts. */
const MAX_JOBS_PER_PROCESS = 2000;

/** A process that reads the store, one job at a time. It is there only while it is used. */
export class ReaderProcess {
  private readonly program: URL;
  private readonly setup: Setup;
  private readonly spend: (cpuSeconds: number) => void;
  private child: ChildProcess | undefined;
  private idle: NodeJS.Timeout | undefined;
  private line: Promise<unknown> = Promise.resolve();
  private jobs = 0;
  private isClosed = false;

  constructor(program: URL, setup: Setup, spend: (cpuSeconds: number) => void = () => undefined) {
    this.program = program;
    this.setup = setup;
    this.spend = spend;
  }

  do<K extends keyof Jobs>(
    kind: K,
    request: Parameters<Jobs[K]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Jobs[K]>>> {
    const answer = this.line.then(() => this.send({ ...this.setup, kind, request }, signal));
    this.line = answer.catch(() => undefined);
    return answer as Promise<Awaited<ReturnType<Jobs[K]>>>;
  }

  close(): void {
    this.isClosed = true;
    this.stop();
  }

  private stop(): void {
    clearTimeout(this.idle);
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private start(): ChildProcess {
    const child = fork(this.program, { execArgv: [], stdio: ["ignore", "ignore", 2, "ipc"] });
    const forget = (): void => {
      if (this.child === child) this.child = undefined;
    };
    this.jobs = 0;
    return child.on("exit", forget).on("error", forget);
  }

  private async send(job: Job, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    if (this.isClosed) throw new Error("The dashboard is stopping.");
    clearTimeout(this.idle);
    if (job.kind !== "more" && ++this.jobs > MAX_JOBS_PER_PROCESS) this.stop();
    this.child ??= this.start();
    const stop = (): void => this.stop();
    signal?.addEventListener("abort", stop);
    const reply = await callChild(this.child, job);
    signal?.removeEventListener("abort", stop);
    this.idle = setTimeout(stop, IDLE_MILLISECONDS).unref();
    this.spend(reply.cpuSeconds);
    if (reply.fault !== undefined) throw new Error(reply.fault);
    return reply.value;
  }
}

function callChild(child: ChildProcess, job: Job): Promise<Reply> {
  return new Promise((resolve) => {
    const end = (reply: Reply): void => {
      child.off("message", end).off("exit", lost).off("error", lost);
      resolve(reply);
    };
    const lost = (): void =>
      end({
        fault:
          "The process that reads the store ended, perhaps out of memory. Reload to try again.",
        cpuSeconds: 0,
      });
    child.on("message", end).on("exit", lost).on("error", lost).send(job);
  });
}
