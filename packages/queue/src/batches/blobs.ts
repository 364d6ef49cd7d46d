import { dataRuleOf, unpack } from "@regretlab/simulation";
import type { Batch } from "@regretlab/study";
import { LRUCache } from "lru-cache";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { download, upload } from "../redis/transfer.ts";

/** Renewed with every batch that needs them. */
const KEPT_SECONDS = 86_400;

function changed(batch: Batch, content: string | undefined): Batch {
  // Threads get one copy of an object that several parts share.
  const orders = { ...batch.model.orders, content };
  const change = (part: Batch): Batch => ({ ...part, model: { ...part.model, orders } });
  return { ...change(batch), coalesced: batch.coalesced?.map(change) };
}

/** The numbers of a model's file go through Redis once, under their hash, and not with every batch. */
export class Contents {
  private readonly link: Connection;
  private readonly sending = new Map<string, Promise<void>>();
  private readonly fetched = new LRUCache<string, string>({
    maxSize: 300e6,
    sizeCalculation: (content) => content.length,
    fetchMethod: (hash) => this.fetch(hash),
    ignoreFetchAbort: true,
  });

  constructor(link: Connection) {
    this.link = link;
  }

  /** The batch without the numbers, once Redis has them. */
  async detach(batch: Batch): Promise<Batch> {
    const { data, content } = dataRuleOf(batch.model) ?? {};
    if (!(data && content)) return batch;
    const sent =
      this.sending.get(data) ?? this.send(data, content).finally(() => this.sending.delete(data));
    this.sending.set(data, sent);
    await sent;
    return changed(batch, undefined);
  }

  async attach(batch: Batch): Promise<Batch> {
    const { data } = dataRuleOf(batch.model) ?? {};
    return data ? changed(batch, await this.fetched.fetch(data)) : batch;
  }

  private async send(hash: string, content: string): Promise<void> {
    const { link } = this;
    const key = link.key(`content:${hash}`);
    if (!(await link.redis.expire(key, KEPT_SECONDS)))
      await upload(link, key, content, KEPT_SECONDS);
  }

  private async fetch(data: string): Promise<string> {
    const key = this.link.key(`content:${data}`);
    const content = await download(this.link, key);
    if (content !== null && unpack({ data, content })) return content;
    // The coordinator then sends them again with the batch.
    if (content !== null) await this.link.redis.del(key);
    throw new QueueError("Redis has lost or damaged the numbers of the model's file");
  }
}
