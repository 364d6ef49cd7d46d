export { type Content, type Html, html, trusted } from "./html.ts";
export { pageOf, type Shell } from "./shell.ts";
export { PAGE_CSS } from "./style.ts";
export { notesHtml, type TableOptions, tableHtml } from "./table.ts";
