export { composeReport, type Report } from "./compose.ts";
export { type Content, type Html, html, trusted } from "./html.ts";
export { figureHtml, findingsHtml, sectionHtml } from "./parts.ts";
export { REPORT_MARK, renderReport } from "./report.ts";
export { reproductionHtml } from "./reproduce.ts";
export type { Section, TitledTable } from "./sections.ts";
export { renderPage } from "./shell.ts";
export { PAGE_CSS } from "./style.ts";
export { notesHtml, tableHtml } from "./table.ts";
