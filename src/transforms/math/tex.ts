/** What numbering needs to know of one row of a displayed formula. */
export interface TexRow {
  /** Without `\label`, `\tag` and `\nonumber`. */
  tex: string
  labels: string[]
  /** The author's own number. */
  tag: string | undefined
  isNumbered: boolean
}

export interface Formula {
  /** `\begin{align*}` and `\end{align*}`: always starred, as Recto does the numbering. */
  open: string
  close: string
  rows: TexRow[]
  /** For `subequations`, whose rows are 1a and 1b: what is said of the whole. */
  whole?: TexRow
}

const ENVIRONMENT = /^\s*\\begin\{([a-z]+)(\*?)\}([\s\S]*)\\end\{\1\2\}\s*$/
const MANY_ROWS = new Set(['align', 'alignat', 'flalign', 'gather', 'eqnarray'])
const ONE_ROW = new Set(['equation', 'multline', 'dmath'])
/** The nearest environment that temml has. */
const STAND_INS = new Map([
  ['flalign', 'align'],
  ['eqnarray', 'align'],
])

export function parseFormula(source: string): Formula {
  const tex = source.replace(/\\.|%.*/g, (token) => (token.startsWith('%') ? '' : token))
  const [, name = '', star, body = ''] = ENVIRONMENT.exec(tex) ?? []
  if (name === 'subequations') return parseSubequations(body)
  if (name === 'displaymath' || name === 'math') return { open: '', close: '', rows: [parseRow(body, false)] }
  if (!MANY_ROWS.has(name) && !ONE_ROW.has(name)) return { open: '', close: '', rows: [parseRow(tex, false)] }

  const texts = MANY_ROWS.has(name) ? splitRows(name === 'eqnarray' ? asAlign(body) : body) : [body]
  const rows = texts.map((row) => parseRow(row, !star))
  if (name === 'equation' || name === 'dmath') return { open: '', close: '', rows }
  const environment = STAND_INS.get(name) ?? name
  // temml has no `multline*`, and leaves out the number of a row that says `\notag`.
  if (name === 'multline') return { open: '\\begin{multline}', close: '\\notag\\end{multline}', rows }
  return { open: `\\begin{${environment}*}`, close: `\\end{${environment}*}`, rows }
}

/** The environments in it are set as one, so that their rows align. */
function parseSubequations(body: string): Formula {
  const inner: Formula[] = []
  const rest = body.replace(/\\begin\{((?!subequations)[a-z]+\*?)\}[\s\S]*?\\end\{\1\}/g, (environment) => {
    inner.push(parseFormula(environment))
    return ''
  })
  const whole = parseRow(rest, true)
  const between = whole.tex.trim() === '' ? [] : [parseRow(`\\text{${whole.tex}}`, false)]
  const { open = '\\begin{gather*}', close = '\\end{gather*}' } = inner.find((formula) => formula.open) ?? {}
  return { open, close, rows: [...inner.flatMap(({ rows }) => rows), ...between], whole }
}

/** `a &=& b` has one alignment point too many for `align`. */
function asAlign(body: string): string {
  return body.replace(/&([^&\n]{0,20})&/g, '&$1 ')
}

/** Cuts at each `\\` that is outside braces and inner environments. */
function splitRows(body: string): string[] {
  const rows: string[] = []
  let depth = 0
  let start = 0
  for (const { 0: token, index } of body.matchAll(/\\begin\b|\\end\b|\\.|[{}]/gs)) {
    if (token === '{' || token === '\\begin') depth += 1
    else if (token === '}' || token === '\\end') depth -= 1
    else if (token === '\\\\' && depth === 0) {
      rows.push(body.slice(start, index))
      start = index + token.length
    }
  }
  const last = body.slice(start)
  return last.trim() === '' && rows.length > 0 ? rows : [...rows, last]
}

function parseRow(source: string, numbersRows: boolean): TexRow {
  const row: TexRow = { tex: '', labels: [], tag: undefined, isNumbered: numbersRows }
  row.tex = source.replace(/\\(label|tag)\*?\s*\{([^{}]*)\}|\\(?:nonumber|notag)\b/g, (_, command, value: string) => {
    if (command === 'label') row.labels.push(value.trim())
    else if (command === 'tag') row.tag = value
    else row.isNumbered = false
    return ''
  })
  row.isNumbered ||= row.tag !== undefined || row.labels.length > 0
  return row
}
