/** Commands of LaTeX and of common packages that temml lacks. */
export const COMMON_MACROS: Readonly<Record<string, string>> = {
  '\\mbox': '\\text{#1}',
  '\\ensuremath': '{#1}',
  '\\xspace': '',
  '\\protect': '',
  '\\hfill': '\\quad',
  '\\nicefrac': '\\sfrac',
  '\\intertext': '\\text{#1}\\\\',
  '\\shortintertext': '\\intertext',
  '\\mathbbm': '\\mathbb{#1}',
  '\\mathds': '\\mathbb{#1}',
  '\\qed': '\\square',
  '\\qedhere': '\\quad\\square',
}

/** siunitx's names of prefixes and units, each with its symbol. */
const UNIT_SYMBOLS = new Map(
  `pico:p nano:n micro:µ milli:m centi:c deci:d hecto:h kilo:k mega:M giga:G tera:T
  meter:m metre:m gram:g kilogram:kg second:s ampere:A kelvin:K mole:mol candela:cd radian:rad steradian:sr hertz:Hz
  newton:N pascal:Pa joule:J watt:W coulomb:C volt:V farad:F ohm:Ω siemens:S weber:Wb tesla:T henry:H lumen:lm lux:lx
  degreeCelsius:°C celsius:°C degree:° minute:min hour:h day:d liter:L litre:L tonne:t bar:bar bel:B decibel:dB
  electronvolt:eV percent:\\% per:/ squared:² cubed:³`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
)
const PREFIX = /^(?:pico|nano|micro|milli|centi|deci|hecto|kilo|mega|giga|tera)$/
const ARGUMENT = String.raw`\s*\{((?:[^{}]|\{[^{}]*\})*)\}`
const OPTIONS = String.raw`(?:\[[^[\]]*\])?`

/** Writes out siunitx's `\SI{1}{\newton\per\meter}`, `\si`, `\qty`, `\unit` and `\num`. */
export function expandUnits(tex: string): string {
  return tex
    .replace(
      new RegExp(String.raw`\\(?:SI|qty)${OPTIONS}${ARGUMENT}${ARGUMENT}`, 'g'),
      (_, value: string, units: string) => `${number(value)}${units === '\\degree' ? '' : '\\,'}${unit(units)}`,
    )
    .replace(new RegExp(String.raw`\\(?:si|unit)${OPTIONS}${ARGUMENT}`, 'g'), (_, units: string) => unit(units))
    .replace(new RegExp(String.raw`\\num${OPTIONS}${ARGUMENT}`, 'g'), (_, value: string) => number(value))
}

function number(value: string): string {
  return `{${value.replace(/(\d)[eE]\+?(-?\d+)/, '$1\\times10^{$2}')}}`
}

function unit(units: string): string {
  let followsUnit = false
  const symbols = units.replace(/\\([a-zA-Z]+)/g, (_, name: string) => {
    const gap = followsUnit && !/^(?:per|squared|cubed)$/.test(name) ? '\\,' : ''
    followsUnit = name !== 'per' && !PREFIX.test(name)
    // siunitx's short forms, such as `\kg`, are their own symbols.
    return `${gap}\\text{${UNIT_SYMBOLS.get(name) ?? name}}`
  })
  return `\\mathrm{${symbols}}`
}
