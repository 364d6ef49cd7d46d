import { chromium } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";
import { find, PROGRAMS } from "../../../../scripts/programs.mjs";

// Left alone, Chromium calls its maker's servers at every start.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

// A start costs about a second, so the tests of a file share one.
let browser = null;
afterAll(async () => (await browser)?.close());

function launch() {
  const executablePath = find("chromium");
  if (!executablePath) throw new Error(PROGRAMS.chromium.byHand);
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * Opens `url` in headless Chromium, with Playwright's options for a context (`viewport`,
 * `colorScheme`, `javaScriptEnabled`). `requests` gathers every address asked for, `url` too, and
 * `errors` what the console shows as errors, uncaught exceptions and dialogs.
 */
export async function visit(url, options = {}, onFinished = onTestFinished) {
  browser ??= launch();
  const context = await (await browser).newContext(options);
  onFinished(() => context.close());
  // No test measures speed: the limit only ends one that hangs.
  context.setDefaultTimeout(150_000);
  const page = await context.newPage();
  const requests = [];
  const errors = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("dialog", (dialog) => {
    errors.push(`A dialog opened: ${dialog.message()}`);
    return dialog.dismiss();
  });
  const response = await page.goto(url);
  return { page, response, requests, errors };
}
