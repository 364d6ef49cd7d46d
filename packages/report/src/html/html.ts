import { raw, html as template } from "hono/html";
import type { HtmlEscapedString } from "hono/utils/html";

/** Markup that is safe as it stands. `String(markup)` is its text. */
export type Html = HtmlEscapedString;

/** What a template takes. Text is escaped, and nothing is written for null, undefined or a boolean. */
export type Content = Html | string | number | boolean | null | undefined | readonly Content[];

/** Hono's template, which gives a promise only when it is given one. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return template(strings, ...values) as Html;
}

/** For markup of our own making, never for a user's text. */
export function trusted(markup: string): Html {
  return raw(markup);
}
