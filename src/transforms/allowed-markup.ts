// What stays under `rawHtml: false`. rehype-sanitize's list is GitHub's, which has no SVG, MathML or figures.
// No element here but `title` has content that a browser reads as raw text, in any namespace.

const names = (list: string): Set<string> => new Set(list.split(/\s+/))

export const ALLOWED_TAGS =
  names(`a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite
  code col colgroup data dd del details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i img
  input ins kbd label li main mark menu meter nav ol p picture pre progress q rp rt ruby s samp section small source span
  strike strong sub summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr
  svg circle clipPath defs desc ellipse feBlend feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge
  feMergeNode feOffset filter foreignObject g image line linearGradient marker mask path pattern polygon polyline
  radialGradient rect stop switch symbol text textPath title tspan use
  math annotation menclose merror mfenced mfrac mi mlabeledtr mmultiscripts mn mo mover mpadded mphantom mprescripts mroot
  mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`)

/** Any other element that is not allowed leaves its text behind. What is in these was never for readers. */
export const UNREAD_TAGS = names('script style iframe frame object embed template')

/** By their names in hast, in lower case. So are those that begin with `data` or `aria`. */
export const ALLOWED_PROPERTIES =
  names(`abbr align alt border cellpadding cellspacing checked cite classname colspan controls
  datetime decoding default dir disabled download frame headers height hidden high href hreflang id kind label lang loading
  loop low max media min muted name open optimum playsinline poster preload rel reversed role rowspan rules scope sizes span
  src srclang srcset start style summary target title translate type valign value width autoplay
  clippath clippathunits cliprule color cx cy d display dominantbaseline dx dy fill fillopacity fillrule filter floodcolor
  floodopacity fontfamily fontsize fontstyle fontweight fx fy gradienttransform gradientunits in in2 markerend markerheight
  markermid markerstart markerunits markerwidth mask mode offset opacity operator orient patterntransform patternunits points
  preserveaspectratio r refx refy result rotate rx ry spreadmethod stddeviation stopcolor stopopacity stroke strokedasharray
  strokedashoffset strokelinecap strokelinejoin strokemiterlimit strokeopacity strokewidth textanchor textdecoration
  transform values version viewbox visibility x x1 x2 xlinkhref xmllang xmlns xmlnsxlink xmlspace y y1 y2
  accent accentunder alttext close columnalign columnlines columnspacing columnspan depth displaystyle encoding fence form
  largeop linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowalign
  rowlines rowspacing rspace scriptlevel separator separators stretchy symmetric voffset`)

/** The CSS with which readers align and size things, and with which drawings are painted. */
export const ALLOWED_STYLES =
  names(`text-align vertical-align width height max-width max-height object-fit zoom list-style-type
  columns display grid-template-columns column-gap left bottom translate fill fill-opacity fill-rule stroke stroke-width
  stroke-dasharray stroke-linecap stroke-linejoin stroke-opacity stop-color stop-opacity text-anchor opacity font-family
  font-size font-style font-weight dominant-baseline marker-start marker-mid marker-end clip-path`)
