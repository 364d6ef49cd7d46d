import { dataRuleOf, unpack } from "@regretlab/simulation";
import type { Batch } from "@regretlab/study";
import { LRUCache } from "lru-cache";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { download, upload } from "../redis/transfer.ts";

/** A blob's time to live, which every batch that needs it renews. */
const TTL_SECONDS = 86_400;

function withContent(batch: Batch, content: string | undefined): Batch {
  // Threads get one copy of an object that several parts share.
  const orders = { ...batch.model.orders, content };
  const change = (part: Batch): Batch => ({ ...part, model: { ...part.model, orders } });
  return { ...change(batch), coalesced: batch.coalesced?.map(change) };
}

/** Content-addressed blobs: a model file's data go through Redis once, not with every batch. */
export class BlobStore {
  private readonly connection: Connection;
  private readonly sending = new Map<string, Promise<void>>();
  private readonly fetched = new LRUCache<string, string>({
    maxSize: 300e6,
    sizeCalculation: (content) => content.length,
    fetchMethod: (hash) => this.fetch(hash),
    ignoreFetchAbort: true,
  });

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Uploads the batch's data if Redis lacks them, and returns the batch without them. */
  async detach(batch: Batch): Promise<Batch> {
    const { data, content } = dataRuleOf(batch.model) ?? {};
    if (!(data && content)) return batch;
    const sent =
      this.sending.get(data) ?? this.send(data, content).finally(() => this.sending.delete(data));
    this.sending.set(data, sent);
    await sent;
    return withContent(batch, undefined);
  }

  async attach(batch: Batch): Promise<Batch> {
    const { data } = dataRuleOf(batch.model) ?? {};
    return data ? withContent(batch, await this.fetched.fetch(data)) : batch;
  }

  private async send(hash: string, content: string): Promise<void> {
    const { connection } = this;
    const key = connection.key(`content:${hash}`);
    if (!(await connection.redis.expire(key, TTL_SECONDS)))
      await upload(connection, key, content, TTL_SECONDS);
  }

  private async fetch(data: string): Promise<string> {
    const key = this.connection.key(`content:${data}`);
    const content = await download(this.connection, key);
    if (content !== null && unpack({ data, content })) return content;
    // Once the damaged blob is gone, the coordinator uploads it again with the batch.
    if (content !== null) await this.connection.redis.del(key);
    throw new QueueError("Redis has lost or damaged the numbers of the model's file");
  }
}
