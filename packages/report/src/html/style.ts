/** Light, dark, narrow and print. It loads nothing, so a page works offline. */
export const PAGE_CSS = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1b1f24; --muted: #59636e; --rule: #d5dae0; --wash: #f4f6f8;
  --link: #0b5cad; --warn: #9a5b00; --warn-wash: #fff6e0; --shade: #0004;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #14171c; --ink: #e4e8ec; --muted: #9da7b1; --rule: #363d45; --wash: #1d2227;
    --link: #7db8f5; --warn: #e9b44c; --warn-wash: #2b2412; --shade: #fff4;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 64rem; margin: 0 auto; padding: 2.5rem 2rem 4rem;
  background: var(--paper); color: var(--ink); overflow-wrap: break-word;
  font: 16px/1.55 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
  -webkit-text-size-adjust: 100%;
}
h1, h2, h3 { line-height: 1.25; break-after: avoid; }
h1 { margin: 0 0 .25rem; font-size: 2rem; }
h2 { margin: 3rem 0 1rem; padding-top: 1rem; border-top: 1px solid var(--rule); font-size: 1.35rem; }
h3 { margin: 2rem 0 .5rem; font-size: 1.05rem; }
p, li, figcaption, .warning { max-width: 46rem; }
p { margin: .6rem 0; }
a { color: var(--link); text-underline-offset: .15em; }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin: 1rem 0; font-size: .9rem; }
.muted, figcaption, .notes { color: var(--muted); font-size: .9rem; }
.notes { padding-left: 1.1rem; }
.notes li { margin: .25rem 0; white-space: pre-line; }
.findings { padding-left: 1.2rem; font-size: 1.05rem; }
.findings li { margin: .5rem 0; }
.warning p { white-space: pre-line; }
.warning { margin: .75rem 0; padding: .6rem .9rem; border-left: 3px solid var(--warn); background: var(--warn-wash); }
code, pre { font: .85rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace; }
code { padding: .1em .3em; border-radius: 3px; background: var(--wash); color: var(--ink); }
pre { max-height: 32rem; margin: .6rem 0; padding: .75rem 1rem; border-radius: 5px; background: var(--wash); overflow: auto; }
pre.command { white-space: pre-wrap; user-select: all; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .2rem 1.25rem; font-size: .9rem; }
dt { color: var(--muted); }
dd { margin: 0; }
details { margin: 1rem 0; }
summary { font-weight: 600; cursor: pointer; }
summary .muted { margin-left: .4rem; font-weight: 400; white-space: nowrap; }
figure { margin: 2rem 0; break-inside: avoid; }
figure h3 { margin-top: 0; }
figcaption { margin-top: .4rem; }
.scroll {
  width: fit-content; max-width: 100%; max-height: 34rem; margin: .75rem 0; overflow: auto;
  /* A shadow shows that there is more to the right. The cover scrolls with the table, and hides it at the end. */
  background: linear-gradient(to left, var(--paper) 50%, transparent) right / 3rem 100% no-repeat local,
    linear-gradient(to left, var(--shade), transparent) right / 1.25rem 100% no-repeat scroll;
}
/* A wide table may use the page's right margin. */
section > details > .scroll { width: max-content; max-width: max(100%, 50% + 50vw - 2rem); }
table { border-collapse: separate; border-spacing: 0; font-size: .85rem; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .5rem; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th { position: sticky; top: 0; border-bottom-color: var(--muted); background: var(--paper); font-weight: 600; }
.text { text-align: left; }
.prose { min-width: 14rem; max-width: 36rem; text-align: left; white-space: normal; }
tbody tr:hover { background: var(--wash); }
@media (max-width: 40rem) {
  body { padding: 1.25rem 1rem 3rem; }
  h1 { font-size: 1.5rem; }
  .findings { font-size: 1rem; }
}
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  nav { display: none; }
  .scroll, pre { max-height: none; overflow: visible; }
  section > details > .scroll { width: auto; max-width: 100%; background: none; }
  pre { white-space: pre-wrap; }
  table { font-size: 7pt; }
  th { position: static; }
  th, td { padding: .1rem .25rem; white-space: normal; }
  tr { break-inside: avoid; }
  details::details-content { content-visibility: visible; }
}
`;
