type Pair = [character: string, command: string];

/** Pairs each character with the command of the name in its place. */
function commands(characters: string, names: string): Pair[] {
  return names.split(" ").map((name, at) => [characters[at], `\\${name}`]);
}

function scripts(characters: string, mark: string): Pair[] {
  return [..."0123456789+-"].map((plain, at) => [characters[at], `{}${mark}{${plain}}`]);
}

export const MATH: ReadonlyMap<string, string> = new Map([
  ...commands(
    "αβγδεζηθικλμ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu",
  ),
  ...commands("νξπρςστυφχψω", "nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega"),
  ...commands("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
  ...commands("±∓×÷·√∞≤≥≠≈∼∈∝", "pm mp times div cdot surd infty leq geq neq approx sim in propto"),
  ...commands(
    "→←↔∑∂ℓ†‡\u00B5ϵϕ",
    "to gets leftrightarrow sum partial ell dagger ddagger mu epsilon phi",
  ),
  ...commands("⌈⌉⌊⌋", "lceil rceil lfloor rfloor"),
  ...scripts("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "^"),
  ...scripts("₀₁₂₃₄₅₆₇₈₉₊₋", "_"),
  ...[..."ᵢⱼₖₘₙₜ"].map((letter): Pair => [letter, `{}_{${letter.normalize("NFKD")}}`]),
  ["°", "{}^{\\circ}"],
  ["−", "-"],
]);

const TEXT: ReadonlyMap<string, string> = new Map([
  ...[
    ...commands(
      "\\~^<>|",
      "textbackslash textasciitilde textasciicircum textless textgreater textbar",
    ),
    ...commands("ßæÆœŒøØłŁı…`", "ss ae AE oe OE o O l L i dots `"),
    ...commands(
      "–—‘’“”",
      "textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright",
    ),
  ].map(([character, command]): Pair => [character, `${command}{}`]),
  ...[..."#$%&_{}"].map((character): Pair => [character, `\\${character}`]),
  // At the start of a row, these would be read as options of the \\ before them.
  ["[", "{[}"],
  ["*", "{*}"],
  // The default text font has no straight quotation mark.
  ['"', "\\texttt{\\char34}"],
  ["\u00A0", "~"],
]);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  commands(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327",
    "` ' ^ ~ = u . \" r H v d c",
  ),
);

function commandFor(character: string): string {
  const known = TEXT.get(character);
  if (known) return known;
  if (MATH.has(character)) return `$${MATH.get(character)}$`;
  if (character <= "~") return character;
  const [letter, accent, ...more] = character.normalize("NFD");
  if (/[a-z]/i.test(letter) && ACCENTS.has(accent) && more.length === 0) {
    return `${ACCENTS.get(accent)}{${letter}}`;
  }
  // pdflatex would stop at it. Its number keeps two such labels apart.
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** ASCII that plain pdflatex sets as the text itself. */
export function escapeLatex(text: string): string {
  return [...text.normalize("NFC")]
    .map((character, at, all) => {
      const isLigature = "-'".includes(character) && all[at + 1] === character;
      return isLigature ? `${character}{}` : commandFor(character);
    })
    .join("");
}
