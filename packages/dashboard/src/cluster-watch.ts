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
import { Cache, type Cached } from "./cache.ts";
import { TokenBucket } from "./token-bucket.ts";

/** The cluster's processes, as registered in Redis. */
export interface Membership {
  readonly coordinator: LeaseHolder | undefined;
  readonly workers: readonly WorkerInfo[];
}

/** What the coordinator says of its store. A study that runs has its full status. */
export interface CoordinatorStatus {
  readonly studies: readonly (Status | FullStatus)[];
  /** Only the service keeps them. */
  readonly schedules: readonly ScheduleRow[] | undefined;
}

export interface Cluster {
  readonly address: Address;
  /** The line that says how to start a worker. */
  readonly howToStartWorker: string;
  fetchStatus(connection: Connection): Promise<CoordinatorStatus | undefined>;
}

export interface ClusterState extends Pick<Cluster, "howToStartWorker"> {
  readonly shown: string;
  readonly prefix: string;
  readonly membership: Cached<Membership>;
  readonly coordinatorStatus: Cached<CoordinatorStatus | undefined>;
}

const TICK_MILLISECONDS = 2000;
/** RPC requests take the coordinator's time, so they are limited to this share of it. */
const SHARE = 0.02;
const BURST_SECONDS = 0.5;
/** The page shows each fault. */
const SILENT: Log = { info: () => undefined, warn: () => undefined, error: () => undefined };

/** The cluster, as last seen. No page waits for a Redis or a coordinator that is away. */
export class ClusterWatch {
  private readonly cluster: Cluster;
  private readonly cache = new Cache(4);
  private readonly bucket = new TokenBucket(SHARE, BURST_SECONDS);
  private connection: Promise<Connection> | undefined;

  constructor(cluster: Cluster) {
    this.cluster = cluster;
  }

  async state(isPageLoad: boolean): Promise<ClusterState> {
    const { address, howToStartWorker } = this.cluster;
    const when = { version: String(Math.floor(Date.now() / TICK_MILLISECONDS)), isPageLoad };
    const membership = await this.cache.get({
      ...when,
      key: "",
      mayRefresh: true,
      compute: () => this.fetchMembership(),
    });
    const { coordinator } = membership.value ?? {};
    const coordinatorStatus = coordinator
      ? await this.cache.get({
          ...when,
          key: coordinator.id,
          mayRefresh: this.bucket.hasTokens,
          compute: () => this.fetchStatus(),
        })
      : {};
    return {
      shown: address.shown,
      prefix: address.prefix,
      howToStartWorker,
      membership,
      coordinatorStatus,
    };
  }

  async close(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    await connection?.then((open) => open.close()).catch(() => undefined);
  }

  private open(): Promise<Connection> {
    this.connection ??= Connection.open(this.cluster.address, SILENT);
    return this.connection;
  }

  private async fetchMembership(): Promise<Membership> {
    try {
      // A new connection says at once why it fails, where a lost one waits for Redis to return.
      if (this.connection && (await this.connection).redis.status !== "ready") await this.close();
      const connection = await this.open();
      const [coordinator, workers] = await connection.promptly(
        Promise.all([findCoordinator(connection), listWorkers(connection)]),
      );
      return { coordinator, workers };
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  private async fetchStatus(): Promise<CoordinatorStatus | undefined> {
    const connection = await this.open();
    const start = performance.now();
    const coordinatorStatus = await this.cluster.fetchStatus(connection);
    this.bucket.spend((performance.now() - start) / 1000);
    return coordinatorStatus;
  }
}
