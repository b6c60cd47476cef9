/** Pairs, with a space between all. */
function table(pairs: string): Map<string, string> {
  return new Map([...pairs.matchAll(/(\S+)\s+(\S+)/g)].map(([, name = '', value = '']) => [name, value]))
}

/** The combining mark of each accent. */
export const ACCENTS = table(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 " \u0308 r \u030a H \u030b
  v \u030c d \u0323 c \u0327 k \u0328 b \u0331 t \u0361`)

/** What HTML has no entity of the same name for. */
export const SYMBOLS = new Map([
  ...table(`aa å AA Å ae æ AE Æ oe œ OE Œ o ø O Ø l ł L Ł ss ß i ı j ȷ dh ð DH Ð dj đ DJ Đ th þ TH Þ ng ŋ NG Ŋ
    S § P ¶ dag † ddag ‡ pounds £ copyright © dots … ldots … textellipsis … textendash – textemdash — slash /
    textquoteleft ‘ textquoteright ’ textquotesingle ' textquotedbl " textquotedblleft “ textquotedblright ”
    guillemotleft « guillemotright » textexclamdown ¡ textquestiondown ¿ textregistered ® texttrademark ™
    textcopyright © textdegree ° textless < textgreater > textbar | textbackslash \\ textunderscore _
    textasciitilde ~ textasciicircum ^ textbraceleft { textbraceright } textperiodcentered · hyphen -
    TeX TeX LaTeX LaTeX LaTeXe LaTeX2ε BibTeX BibTeX infty ∞ cdot ⋅ circ ∘ to → sqrt √ partial ∂ neq ≠`),
  ...[' ', ',', ';', ':', '\\', 'space', 'quad', 'newblock'].map((name) => [name, ' '] as const),
  ...['-', '/', '!', '@', 'relax', 'protect', 'rm', 'sf', 'tt', 'cal', 'left', 'right', 'xspace'].map(
    (name) => [name, ''] as const,
  ),
])

export const LIGATURES = table("--- — -- – `` “ '' ” ` ‘ ' ’")

export type Wrapping = readonly [open: string, close: string]

const ITALIC: Wrapping = ['<i>', '</i>']
const BOLD: Wrapping = ['<b>', '</b>']
const SMALL_CAPS: Wrapping = ['<span style="font-variant:small-caps;">', '</span>']
const QUOTED: Wrapping = ['“', '”']
export const LOWERED: Wrapping = ['<sub>', '</sub>']
export const RAISED: Wrapping = ['<sup>', '</sup>']
export const FIXED_CASE: Wrapping = ['<span class="nocase">', '</span>']

/** Commands that style their argument. */
export const STYLES = new Map<string, Wrapping>(
  Object.entries({
    emph: ITALIC,
    enquote: QUOTED,
    mkbibemph: ITALIC,
    mkbibquote: QUOTED,
    textbf: BOLD,
    textit: ITALIC,
    textsc: SMALL_CAPS,
    textsl: ITALIC,
    textsubscript: LOWERED,
    textsuperscript: RAISED,
  }),
)

/** Commands that style the rest of their group. */
export const SWITCHES = new Map<string, Wrapping>(
  Object.entries({ bf: BOLD, bfseries: BOLD, em: ITALIC, it: ITALIC, itshape: ITALIC, sc: SMALL_CAPS, sl: ITALIC }),
)
