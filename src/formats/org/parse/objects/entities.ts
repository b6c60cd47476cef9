import { characterEntities } from 'character-entities'
import { words } from '../walk.ts'

/** The names that Org shares with HTML. HTML has more, which in Org are TeX commands or parts of paths. */
const HTML_NAMES = `
  Agrave agrave Aacute aacute Acirc acirc Amacr amacr Atilde atilde Auml auml Aring aring AElig aelig Ccedil
  ccedil Egrave egrave Eacute eacute Ecirc ecirc Euml euml Igrave igrave Iacute iacute Idot inodot Icirc icirc
  Iuml iuml Ntilde ntilde Ograve ograve Oacute oacute Ocirc ocirc Otilde otilde Ouml ouml Oslash oslash OElig
  oelig Scaron scaron szlig Ugrave ugrave Uacute uacute Ucirc ucirc Uuml uuml Yacute yacute Yuml yuml fnof real
  image weierp ell imath jmath Alpha alpha Beta beta Gamma gamma Delta delta Epsilon epsilon Zeta zeta Eta eta
  Theta theta thetasym vartheta Iota iota Kappa kappa Lambda lambda Mu mu nu Nu Xi xi Omicron omicron Pi pi Rho
  rho Sigma sigma sigmaf varsigma Tau Upsilon upsih upsilon Phi phi varphi Chi chi Psi psi tau Omega omega piv
  varpi alefsym aleph gimel beth ETH eth THORN thorn hellip middot iexcl iquest shy ndash mdash quot acute ldquo
  rdquo bdquo lsquo rsquo sbquo laquo raquo lsaquo rsaquo circ vert brvbar sect amp lt gt plus dagger Dagger nbsp
  ensp emsp thinsp curren cent pound yen euro dollar copy reg trade minus pm plusmn times frasl colon div frac12
  frac14 frac34 permil sup1 sup2 sup3 radic sum prod micro macr deg prime Prime infin prop propto not wedge vee
  cap cup smile frown int therefore there4 because sim simeq cong asymp approx ne equiv triangleq le leq ge geq
  lessgtr lesseqgtr ll Ll gg Gg ggg prec preccurlyeq succ succcurlyeq sub subset sup supset nsub sube nsup supe
  setminus forall exist nexist nexists empty emptyset isin in notin ni nabla ang angle perp parallel sdot lceil
  rceil lfloor rfloor lang rang langle rangle hbar mho larr leftarrow lArr Leftarrow uarr uparrow uArr Uparrow
  rarr rightarrow rArr Rightarrow darr downarrow dArr Downarrow harr leftrightarrow hArr Leftrightarrow crarr
  hookleftarrow bull bullet lowast odot oplus otimes check checkmark para ordf ordm cedil oline uml zwnj zwj lrm
  rlm clubs clubsuit spades spadesuit hearts heartsuit diams diamondsuit diamond Diamond loz`

/** The names that HTML lacks, or means otherwise. */
const TEX_NAMES = `
  AA=Å varepsilon=ε acutex=´x partial=∂ dalet=ℸ dots=… cdots=⋯ vbar=| S=§ P=¶ tilde=~ slash=/ under=_ equal==
  asciicirc=^ dag=† ddag=‡ EUR=€ USD=$ infty=∞ neg=¬ land=∧ lor=∨ neq=≠ lll=⋘ preceq=≼ succeq=≽ exists=∃ cdot=⋅
  gets=← to=→ star=⋆ ast=∗ smiley=☺ blacksmile=☻ sad=☹ frowny=☹`

/** These stand for themselves. */
const FUNCTION_NAMES = `
  arccos arcsin arctan arg cos cosh cot coth csc det dim exp gcd hom inf ker lg lim liminf limsup ln log max min
  Pr sec sin sinh tan tanh`

const ENTITIES = new Map([
  ...words(HTML_NAMES).map((name) => [name, characterEntities[name]] as const),
  ...words(TEX_NAMES).map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)] as const),
  ...words(FUNCTION_NAMES).map((name) => [name, name] as const),
])

export function entityValue(name: string): string | undefined {
  return ENTITIES.get(name)
}
