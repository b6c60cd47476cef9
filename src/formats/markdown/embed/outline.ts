/** Matches every page that has any of our syntax, and few others. */
const SYNTAX =
  /\$|@[\p{L}\d_]+:|\[[^[\]]*@|\{\\?[#.-]|\{[\w-]+=|^[ \t>]*(?:Table)?:\s|:::|xref:|<(?:figure|caption|div\s)|\.(?:org|mdx?|mdoc|markdown|dbk|docbook|xml)(?:[#)>"'\s]|$)|[("': ]#[^\s#]/imu

const FENCED = /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[\s\S]*?(?:^[ \t>]*\1[`~]*[ \t]*$|(?![\s\S]))/gm
const HEADING_OR_ID = /^ {0,3}#{1,6}[ \t].*|^\S.*\n(?:=+|-+)[ \t]*$|<\w+\s[^<>]*?\bid=("[^"<>]*"|'[^'<>]*')/gm

export function mayHaveSyntax(text: string): boolean {
  return SYNTAX.test(text)
}

/** Only the headings and anchors of a page, which are all that links to it need, and are far quicker to read. */
export function outlineOf(text: string): string {
  const found = [...text.replace(FENCED, '').matchAll(HEADING_OR_ID)]
  return found.map(([heading, id]) => (id ? `<span id=${id}></span>` : heading)).join('\n\n')
}
