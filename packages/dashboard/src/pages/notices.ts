import { hidePasswords } from "@regretlab/base";
import { type Content, html } from "@regretlab/report/html";
import type { View } from "../document.ts";
import { hidden } from "../links.ts";

/** A message that was written for a terminal, to follow "error:", as a sentence for a page. */
export function sentence(message: string): string {
  return hidePasswords(message)
    .replace("give it with --plugin", 'start "regretlab serve" with --plugin')
    .replace(/^--(?=cell|metric|policy|replication)/, "")
    .replace(
      /^(cannot|the|cell|metric|policy|replication|no)[ :]/,
      (word) => word[0].toUpperCase() + word.slice(1),
    )
    .replace(/[^.?]$/, "$&.");
}

export function warning(message: string): Content {
  return html`<p class="warning">${sentence(message)}</p>`;
}

/** A line may wrap, but not inside a flag. */
export function command(line: string): Content {
  const pieces = line
    .split(/(--\w+)/)
    .map((piece, at) => (at % 2 ? html`<span>${piece}</span>` : piece));
  return html`<pre class="command">${pieces}</pre>`;
}

export function refusalView(why: string): View {
  return { title: "Refused", isBare: true, top: html`<h1>Refused</h1><p>${why}</p>` };
}

/** The form comes back to the page that was asked for. */
export function tokenView(query: URLSearchParams, wasWrong: boolean): View {
  const top = html`<h1>This dashboard needs its token</h1>
${wasWrong && warning("That is not the token.")}
<p>Whoever started <code>regretlab serve</code> set it, in <code>REGRETLAB_TOKEN</code> or with <code>--token</code>. This browser remembers it until it closes.</p>
<form>${hidden(query)}<label>Token <input type="password" name="token" required autofocus></label><button>Open</button></form>`;
  return { title: "Token", isBare: true, top };
}

export function notFoundView(why: string, title = "Not found"): View {
  const top = html`<h1>${title}</h1>${warning(why)}<p><a href="/">See the list of studies.</a></p>`;
  return { title, status: 404, top };
}
