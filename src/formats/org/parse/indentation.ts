const TAB_WIDTH = 8

/** How many spaces and tabs there are in a line from `start` on. */
export function countBlanks(line: string, start = 0): number {
  let end = start
  while (line[end] === ' ' || line[end] === '\t') end += 1
  return end - start
}

/** The column at which a line's text begins. */
export function indentationOf(line: string): number {
  let column = 0
  for (let index = 0; line[index] === ' ' || line[index] === '\t'; index += 1) {
    column += line[index] === ' ' ? 1 : TAB_WIDTH - (column % TAB_WIDTH)
  }
  return column
}

/** Removes the indentation that all lines share. Tabs after it stay tabs, as a Makefile needs. */
export function dedent(lines: string[]): string[] {
  let shared = Number.POSITIVE_INFINITY
  for (const line of lines) if (countBlanks(line) < line.length) shared = Math.min(shared, indentationOf(line))
  return shared === 0 ? lines : lines.map((line) => outdent(line, shared))
}

function outdent(line: string, columns: number): string {
  const blanks = countBlanks(line)
  if (blanks === line.length) return ''
  if (blanks >= columns && !line.slice(0, columns).includes('\t')) return line.slice(columns)
  return ' '.repeat(indentationOf(line) - columns) + line.slice(blanks)
}
