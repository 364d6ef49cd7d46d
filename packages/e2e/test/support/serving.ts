import { expect, vi } from "vitest";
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
  function shows(path, words) {
    const check = async () => {
      const page = (await text(path)).replace(/<style.*<\/style>/s, "");
      expect(page).toContain(words);
      return page;
    };
    // The global `expect.poll` loses track of its test when several run at once.
    return vi.waitFor(check, { timeout: 150_000, interval: 250 });
  }
  return { ...server, url, get, text, shows };
}
