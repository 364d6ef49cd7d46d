// Plot draws into a linkedom document, which is written out here. linkedom's own writer would keep
// control characters that XML forbids, and every digit of each coordinate.

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The part of the DOM that is read from what Plot draws. */
export interface PlotNode {
  readonly nodeType: number;
  readonly localName: string;
  readonly textContent: string;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: Iterable<PlotNode>;
}

const TEXT_NODE = 3;
const GEOMETRY = /^(d|transform|c?[xy][12]?|r|width|height)$/;

/** Text for HTML or XML. XML has no way to write most control characters. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** Writes a node's children, with positions to a hundredth of a pixel and no style sheet. */
export function serialiseChildren(parent: PlotNode): string {
  return Array.from(parent.childNodes, (node) => {
    if (node.nodeType === TEXT_NODE) return escapeXml(node.textContent);
    if (node.localName === "style") return "";
    const attributes: Record<string, string> = {};
    for (const { name, value } of node.attributes) {
      if (name.startsWith("aria-") || name === "font-variant") continue;
      attributes[name] = GEOMETRY.test(name) ? value.replace(/-?\d+\.\d{3,}(e-\d+)?/g, cut) : value;
    }
    return element(node.localName, attributes, serialiseChildren(node));
  }).join("");
}

function cut(digits: string): string {
  return String(Math.round(100 * Number(digits)) / 100);
}
