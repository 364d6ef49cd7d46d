import { expect } from "vitest";
import { until } from "./servers.ts";

export const TOKEN = "a-token-of-some-length";

/** Waits for a `serve` that has been started, and reads from it. */
export async function serving(server, token = "") {
  await until(() => server.text.err.includes("Serving") || server.child.exitCode !== null);
  expect(server.text.err).toContain("Serving");
  const url = server.text.out.trim();
  const get = (path) => fetch(url + path, { headers: { Authorization: `Bearer ${token}` } });
  const text = async (path) => (await get(path)).text();
  /** A page says what it has so far, so this asks until the words are there. */
  async function shows(path, words) {
    let page = "";
    const read = async () => (page = (await text(path)).replace(/<style.*<\/style>/s, ""));
    await expect.poll(read, { timeout: 150_000, interval: 250 }).toContain(words);
    return page;
  }
  return { ...server, url, get, text, shows };
}
