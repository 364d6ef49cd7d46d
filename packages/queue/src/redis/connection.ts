import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";
import type * as Bull from "bullmq";
import type { Redis } from "ioredis";
import { QueueError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { Address } from "./address.ts";
import { connect, SOCKET_TIMEOUT_MILLISECONDS } from "./connect.ts";
import { TIMED_OUT, withTimeout } from "./waiting.ts";

/** A lost worker's job goes to another worker within the lock's duration and two stall checks. */
const LOCK_MILLISECONDS = 6000;
const STALL_CHECK_MILLISECONDS = 2000;
const BLOCK_SECONDS = 2;
const QUIET_MILLISECONDS = 60_000;
/** BullMQ's errors for a lost Redis or a lost lock. The coordinator recovers from both. */
const EXPECTED =
  /ECONN|EPIPE|ETIMEDOUT|timeout|connection is closed|missing (key|lock)|lock mismatch|renew lock|not in the active state/i;

export type Handler = (data: unknown, id: string) => Promise<unknown>;

/** One process's connection to a cluster: Redis, and the queues under a prefix. */
export class Connection {
  readonly address: Address;
  readonly redis: Redis;
  readonly log: Log;
  private readonly bull: typeof Bull;
  private readonly queues = new Map<string, Bull.Queue>();
  private readonly consumers: Bull.Worker[] = [];
  private readonly closing = new AbortController();
  private last = { message: "", at: 0 };

  private constructor(address: Address, redis: Redis, bull: typeof Bull, log: Log) {
    this.address = address;
    this.redis = redis;
    this.bull = bull;
    this.log = log;
    // Every queue and consumer listens to it.
    redis.setMaxListeners(0);
  }

  /** BullMQ is loaded only here, so that commands without a cluster do not wait for it. */
  static async open(address: Address, log: Log): Promise<Connection> {
    const bull = await import("bullmq");
    return new Connection(address, await connect(address, log), bull, log);
  }

  key(name: string): string {
    return `${this.address.prefix}:${name}`;
  }

  /** The time by Redis's clock, in milliseconds. */
  async now(): Promise<number> {
    const [seconds, microseconds] = await this.redis.time();
    return 1000 * Number(seconds) + Math.floor(Number(microseconds) / 1000);
  }

  queue(name: string): Bull.Queue {
    let queue = this.queues.get(name);
    if (!queue) {
      queue = new this.bull.Queue(name, this.options()).on("error", (error) => this.fault(error));
      this.queues.set(name, queue);
    }
    return queue;
  }

  /** Starts to take jobs. One is acknowledged when `handle` ends, and fails if it throws. */
  async consume(name: string, concurrency: number, handle: Handler): Promise<Bull.Worker> {
    class Consumer extends this.bull.Worker {
      /** Must be shorter than the socket timeout. */
      override get maximumBlockTimeout(): number {
        return BLOCK_SECONDS;
      }

      /** BullMQ would leave a job that is not JSON in the queue for ever. */
      protected override createJob(json: Bull.JobJson, id: string): Bull.Job {
        try {
          return super.createJob(json, id);
        } catch {
          return super.createJob({ ...json, data: "null" }, id);
        }
      }
    }
    const consumer = new Consumer(name, (job) => handle(job.data, String(job.id)), {
      ...this.options(),
      concurrency,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: STALL_CHECK_MILLISECONDS,
      maxStalledCount: 1,
      drainDelay: BLOCK_SECONDS,
      runRetryDelay: 500,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 1000 },
    }).on("error", (error) => this.fault(error));
    this.consumers.push(consumer);
    await this.promptly(consumer.waitUntilReady());
    return consumer;
  }

  /** Awaits `work` with a timeout, for commands that a person is waiting for. */
  readonly promptly = async <T>(work: Promise<T>): Promise<T> => {
    const { shown } = this.address;
    const result = await withTimeout(SOCKET_TIMEOUT_MILLISECONDS, work).catch((error: unknown) => {
      throw new QueueError(`Redis at ${shown} refused: ${messageOf(error)}`);
    });
    if (result === TIMED_OUT) throw new QueueError(`Redis at ${shown} has stopped answering`);
    return result;
  };

  /** Repeats `step`, even after an error, until the connection closes or `signal` aborts. */
  every(milliseconds: number, step: () => unknown, signal?: AbortSignal): void {
    const pause = (): Promise<boolean> =>
      sleep(milliseconds, true, { signal: this.closing.signal }).catch(() => false);
    const loop = async (): Promise<void> => {
      while ((await pause()) && !signal?.aborted) {
        try {
          await step();
        } catch (error) {
          this.fault(error);
        }
      }
    };
    void loop();
  }

  /** Logs an error that the process survives. Repeats of it are suppressed for a minute. */
  fault(error: unknown): void {
    const message = messageOf(error).replace(/ script: .*/s, "");
    if (this.closing.signal.aborted || EXPECTED.test(message)) return;
    const at = performance.now();
    if (message === this.last.message && at < this.last.at + QUIET_MILLISECONDS) return;
    this.last = { message, at };
    this.log.warn({}, `The queue reports: ${message}`);
  }

  /** Ends soon, whether or not Redis is there. */
  async close(): Promise<void> {
    this.closing.abort();
    const parts = this.consumers.map((consumer) => consumer.close(true));
    await withTimeout(1000, Promise.allSettled(parts));
    this.redis.disconnect();
  }

  private options(): Bull.QueueOptions {
    return {
      connection: this.redis,
      prefix: this.address.prefix,
      // `connect` has checked, and BullMQ would print its warnings past the log.
      skipVersionCheck: true,
      skipWaitingForReady: true,
    };
  }
}
