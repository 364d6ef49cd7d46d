import type { ScheduleRow } from "@regretlab/coordinator";
import {
  type Address,
  Connection,
  findCoordinator,
  type LeaseHolder,
  type Log,
  listWorkers,
  type WorkerInfo,
} from "@regretlab/queue";
import type { FullStatus, Status } from "@regretlab/store";
import { Cache, type Known } from "./cache.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Who is there, which Redis alone can say. */
export interface Presence {
  readonly coordinator: LeaseHolder | undefined;
  readonly workers: readonly WorkerInfo[];
}

/** What the coordinator says of its store. A study that runs has its full status. */
export interface Account {
  readonly studies: readonly (Status | FullStatus)[];
  /** Only the service keeps them. */
  readonly schedules: readonly ScheduleRow[] | undefined;
}

export interface Cluster {
  readonly address: Address;
  /** The line that says how to start a worker. */
  readonly howToStartWorker: string;
  ask(link: Connection): Promise<Account | undefined>;
}

export interface ClusterState extends Pick<Cluster, "howToStartWorker"> {
  readonly shown: string;
  readonly prefix: string;
  readonly presence: Known<Presence>;
  readonly account: Known<Account | undefined>;
}

const TICK_MILLISECONDS = 2000;
/** An answer takes the coordinator's time, so questions keep to this share of it. */
const SHARE = 0.02;
const SAVED_SECONDS = 0.5;
/** The page shows each fault. */
const SILENT: Log = { info: () => undefined, warn: () => undefined, error: () => undefined };

/** The cluster, as last seen. No page waits for a Redis or a coordinator that is away. */
export class ClusterWatch {
  private readonly cluster: Cluster;
  private readonly cache = new Cache(4);
  private readonly allowance = new TokenBucket(SHARE, SAVED_SECONDS);
  private link: Promise<Connection> | undefined;

  constructor(cluster: Cluster) {
    this.cluster = cluster;
  }

  async state(isOpening: boolean): Promise<ClusterState> {
    const { address, howToStartWorker } = this.cluster;
    const when = { version: String(Math.floor(Date.now() / TICK_MILLISECONDS)), isOpening };
    const presence = await this.cache.get({
      ...when,
      key: "",
      mayRenew: true,
      compute: () => this.look(),
    });
    const { coordinator } = presence.value ?? {};
    const account = coordinator
      ? await this.cache.get({
          ...when,
          key: coordinator.id,
          mayRenew: this.allowance.isOpen,
          compute: () => this.ask(),
        })
      : {};
    return { shown: address.shown, prefix: address.prefix, howToStartWorker, presence, account };
  }

  async close(): Promise<void> {
    const { link } = this;
    this.link = undefined;
    await link?.then((open) => open.close()).catch(() => undefined);
  }

  private open(): Promise<Connection> {
    this.link ??= Connection.open(this.cluster.address, SILENT);
    return this.link;
  }

  private async look(): Promise<Presence> {
    try {
      // A new connection says at once why it fails, where a lost one waits for Redis to return.
      if (this.link && (await this.link).redis.status !== "ready") await this.close();
      const link = await this.open();
      const [coordinator, workers] = await link.promptly(
        Promise.all([findCoordinator(link), listWorkers(link)]),
      );
      return { coordinator, workers };
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  private async ask(): Promise<Account | undefined> {
    const link = await this.open();
    const start = performance.now();
    const account = await this.cluster.ask(link);
    this.allowance.spend((performance.now() - start) / 1000);
    return account;
  }
}
