/** What to give `Intl` for a language. English comes last, or an unknown one would get the machine's own. */
export function localesOf(lang: string | undefined): string[] {
  try {
    return [...Intl.getCanonicalLocales(lang), 'en']
  } catch {
    return ['en']
  }
}
