// Keeps an open page up to date. Nodes are changed in place, so scroll and focus stay.
import { Idiomorph } from "idiomorph";

/** As document.ts sends it. */
interface Update {
  readonly title: string;
  readonly isWaiting: boolean;
  readonly parts: readonly ({ version: string; markup: string } | null)[];
}

const PAUSE_MILLISECONDS = { waiting: 300, shown: 1500 };
const SILENCE_MILLISECONDS = 10_000;

const parts = [...document.querySelectorAll<HTMLElement>("main > [data-version]")];
const away = document.getElementById("away") as HTMLElement;
let isWaiting = document.querySelector("main[data-waiting]") !== null;
let lastUpdate = new Date();

function show(update: Update): void {
  document.title = update.title;
  for (const [at, part] of update.parts.entries()) {
    if (!part) continue;
    Idiomorph.morph(parts[at], part.markup, {
      morphStyle: "innerHTML",
      ignoreActiveValue: true,
      // Whether a section is open is up to the reader.
      callbacks: { beforeAttributeUpdated: (name) => name !== "open" },
    });
    parts[at].dataset.version = part.version;
  }
}

/** Fetches and applies an update. Returns an error message, or "" on success. */
async function refresh(): Promise<string> {
  try {
    const response = await fetch(location.href, {
      headers: { "Regretlab-Has": parts.map(({ dataset }) => dataset.version).join() },
      signal: AbortSignal.timeout(SILENCE_MILLISECONDS),
    });
    if (response.status === 401)
      return "The token has changed. Reload the page to give the new one.";
    const update: Update = await response.json();
    show(update);
    [isWaiting, lastUpdate] = [update.isWaiting, new Date()];
    return "";
  } catch {
    isWaiting = false;
    return `The server has gone away, so this is the page as of ${lastUpdate.toLocaleTimeString()}. It goes on when "regretlab serve" is back.`;
  }
}

async function poll(): Promise<void> {
  for (;;) {
    const pause = PAUSE_MILLISECONDS[isWaiting ? "waiting" : "shown"];
    await new Promise((resolve) => setTimeout(resolve, pause));
    // A tab that is opened in the background still gets its first answer.
    if (document.hidden && !isWaiting) continue;
    const fault = await refresh();
    if (away.textContent !== fault) away.textContent = fault;
    away.hidden = fault === "";
  }
}

void poll();
