import { type Content, html, trusted } from "./html.ts";
import { PAGE_CSS } from "./style.ts";

export interface Shell {
  readonly title: string;
  /** Stands before the style, so that a content security policy here governs it. */
  readonly head?: Content;
  /** Rules beside PAGE_CSS, such as FIGURE_CSS. */
  readonly css?: string;
  readonly body: Content;
}

/** A whole document. Its one style element holds exactly `PAGE_CSS + css`. */
export function renderPage({ title, head, css = "", body }: Shell): string {
  return String(html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${head}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${trusted(PAGE_CSS + css)}</style>
</head>
<body>
${body}
</body>
</html>
`);
}
