/** What the dashboard adds to the report's style. */
export const DASHBOARD_CSS = `
body { padding-top: .75rem; }
.menu { margin: 0 0 1.75rem; border-bottom: 1px solid var(--rule); font-size: .95rem; }
.menu > * { padding: .5rem 0; }
.menu a { margin-bottom: -1px; color: var(--muted); text-decoration: none; }
.menu a:hover { color: var(--ink); }
.menu [aria-current] { border-bottom: 2px solid var(--link); color: var(--ink); }
#away { position: sticky; top: .5rem; z-index: 2; max-width: none; }
h1, .trail, .studies a { overflow-wrap: anywhere; }
.command span { white-space: pre; }
main > div + div > h2:first-child { margin-top: 1.5rem; }
.trail { margin: 0 0 .25rem; }
.studies { margin: 1.25rem 0; padding: 0; list-style: none; }
.studies li { display: grid; grid-template-columns: 2fr 3fr; gap: .25rem 2rem; max-width: none; padding: .8rem 0; border-top: 1px solid var(--rule); }
.studies li > div > a { font-weight: 600; }
.studies p, .progress p { max-width: none; margin: 0; }
.progress { font-variant-numeric: tabular-nums; }
h1 ~ .progress { margin: .75rem 0; }
progress { display: block; width: 100%; height: 6px; margin: 9px 0 10px; border: 0; border-radius: .2rem; background: var(--rule); overflow: hidden; appearance: none; color: var(--muted); }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: currentColor; }
progress::-moz-progress-bar { background: currentColor; }
.running progress, .running b { color: var(--link); }
.progress span, .failed { display: inline-block; }
.progress b { font-weight: 600; }
.failed { color: var(--warn); }
.cells, .metrics { display: flex; flex-wrap: wrap; gap: .4rem; margin: .75rem 0; padding: 0; list-style: none; font-size: .85rem; }
.cells a, .metrics a { display: block; padding: .2rem .6rem; border: 1px solid var(--rule); border-radius: 5px; text-decoration: none; }
.cells a:hover, .metrics a:hover { background: var(--wash); }
.metrics { align-items: center; }
.metrics [aria-current] { border-color: var(--link); background: var(--wash); color: var(--ink); font-weight: 600; }
.scroll[aria-label=Cells] { max-height: none; }
.pager { align-items: center; }
.pager > span { display: flex; gap: 1rem; }
form { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem; }
input, button { padding: .25rem .6rem; border: 1px solid var(--muted); border-radius: 5px; background: var(--paper); color: var(--ink); font: inherit; }
input[type=number] { width: 7rem; }
button { background: var(--wash); cursor: pointer; }
@media (max-width: 40rem) { .studies li { grid-template-columns: minmax(0, 1fr); gap: 0; } }
`;
