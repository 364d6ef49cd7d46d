import { isIP } from "node:net";
import { InputError, quote } from "@regretlab/base";
import type { RedisOptions } from "ioredis";

/** The Redis server and key prefix that a cluster's processes share. */
export interface Address {
  /** The URL without its user and password: the only form that is ever shown. */
  readonly shown: string;
  readonly prefix: string;
  readonly options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
}

/** `password` is used if the URL has none. No error message repeats the URL. */
export function parseAddress(text: string, prefix: string, password?: string): Address {
  if (!/^[\w.-]{1,100}$/.test(prefix)) {
    throw new InputError(
      `--prefix ${quote(prefix)}: use up to 100 letters, digits, ".", "_" and "-"`,
    );
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isPlain = url?.hostname && /^(\/\d*)?$/.test(url.pathname) && !/[?#]/.test(text);
  if (!isPlain || !["redis:", "rediss:"].includes(url.protocol)) {
    throw new InputError(
      "--redis: write redis://HOST, or rediss://HOST for TLS, with :PORT and /DATABASE if needed. " +
        'Give a password in REGRETLAB_REDIS_PASSWORD, or before the host with "/", "?" and "#" percent-encoded',
    );
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const port = Number(url.port || 6379);
  const db = Number(url.pathname.slice(1));
  return {
    shown: `${url.protocol}//${url.hostname}:${port}${db ? `/${db}` : ""}`,
    prefix,
    options: {
      host,
      port,
      db,
      username: percentDecode(url.username) || undefined,
      password: percentDecode(url.password) || password || undefined,
      tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
    },
  };
}

/** A "%" that starts no escape stands for itself. */
function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
