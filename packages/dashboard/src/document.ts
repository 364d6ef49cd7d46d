import { hash } from "node:crypto";
import { FIGURE_CSS } from "@regretlab/report/figures";
import { type Content, html, PAGE_CSS, renderPage, trusted } from "@regretlab/report/html";
import { DASHBOARD_CSS } from "./style.ts";

/** Markup that a browser replaces only when its version differs. */
export interface Part {
  readonly version: string;
  readonly markup: string;
}

export interface View {
  readonly title: string;
  readonly status?: 404 | 503;
  /** `top` is cheap and changes often. `rest` is costly and is cached. */
  readonly top: Content;
  readonly rest?: Part;
  /** Something is being computed for it. */
  readonly isWaiting?: boolean;
  /** A page for a refused visitor has no menu and no updates. */
  readonly isBare?: boolean;
}

/** What an open page is sent. A part that it has already is null. */
export interface Update {
  readonly title: string;
  readonly isWaiting: boolean;
  readonly parts: readonly (Part | null)[];
}

const CSS = FIGURE_CSS + DASHBOARD_CSS;
const MENU = [
  ["/", "Studies"],
  ["/cluster", "Cluster"],
  ["/failures", "Failures"],
];

export const STYLE_HASH = `'sha256-${hash("sha256", PAGE_CSS + CSS, "base64")}'`;

export function renderPart(content: Content): Part {
  const markup = String(html`${content}`);
  return { version: hash("sha256", markup).slice(0, 16), markup };
}

const titleOf = ({ title }: View): string => `${title} · regretlab`;
const renderParts = ({ top, rest }: View): Part[] => [renderPart(top), rest ?? renderPart("")];

export function renderUpdate(view: View, held: readonly string[]): Update {
  const parts = renderParts(view).map((part, at) => (part.version === held[at] ? null : part));
  return { title: titleOf(view), isWaiting: view.isWaiting ?? false, parts };
}

export function renderDocument(view: View, path = ""): string {
  const { isBare, isWaiting } = view;
  const menu = MENU.map(
    ([to, name]) => html`<a href="${to}"${to === path && html` aria-current="page"`}>${name}</a>`,
  );
  const parts = renderParts(view).map(
    ({ version, markup }) => html`<div data-version="${version}">${trusted(markup)}</div>`,
  );
  const reload = html`<noscript><meta http-equiv="refresh" content="2"></noscript>`;
  return renderPage({
    title: titleOf(view),
    css: CSS,
    head: !isBare && html`<script src="/live.js" defer></script>${isWaiting && reload}`,
    body: html`<nav class="menu" aria-label="Dashboard"><b>regretlab</b>${!isBare && menu}</nav>
<p id="away" class="warning" role="alert" hidden></p>
<main${isWaiting && html` data-waiting`}>${parts}</main>`,
  });
}
