const FENCED = /^([ \t>]*(`{3,}|~{3,})[^`\n]*)\n[\s\S]*?(?:^[ \t>]*\2[`~]*[ \t]*$|(?![\s\S]))/gm
const HEADING_OR_ID = /^ {0,3}#{1,6}[ \t].*|^\S.*\n(?:=+|-+)[ \t]*$|<\w+\s[^<>]*?\bid=("[^"<>]*"|'[^'<>]*')/gm

/** Between them, they match every page that has any of our syntax, and few others. */
const SIGNS = [
  /\$[^\s$][^$]*\$|\$\$/,
  /(?<![\p{L}\d_./])@(?:[\p{L}\d_]+:|\{)|\[[^[\]]*@/u,
  /\{\s*(?:[#.-]|[\w-]+=)/,
  /^[ \t>]*(?:Table)?:\s|:::/m,
  /<(?:figure|caption|div\s[^<>]*\b(?:id|class|role)=)/i,
  /[(<"' ][^\s()<>"':]*\.(?:org|mdx?|mdoc|markdown|dbk|docbook|xml)(?:[#)>"'\s]|$)/i,
  /xref:|#[\p{L}\d_]+(?::|%3A)|\[\s*\]\(#|><\/a>/iu,
]

export function mayHaveSyntax(text: string): boolean {
  const prose = text.replace(FENCED, '$1')
  return SIGNS.some((sign) => sign.test(prose))
}

/** Only the headings and anchors of a page, which are all that links to it need, and are far quicker to read. */
export function outlineOf(text: string): string {
  const found = [...text.replace(FENCED, '').matchAll(HEADING_OR_ID)]
  return found.map(([heading, id]) => (id ? `<span id=${id}></span>` : heading)).join('\n\n')
}
