import { bundledLanguages, guessEmbeddedLanguages, type LanguageRegistration } from 'shiki'

/**
 * The grammars for one block: its language's, and those of the languages that its text embeds, as a Markdown fence does.
 * `own` are the user's, which go first. Nothing for a language that has no grammar.
 */
export async function grammarsFor(
  code: string,
  language: string,
  own: LanguageRegistration[],
): Promise<LanguageRegistration[] | undefined> {
  const isOwn = own.some((grammar) => isNamed(grammar, language))
  const host = isOwn ? [] : await bundled(language)
  if (!isOwn && host.length === 0) return undefined
  const grammars = [...own, ...host]
  const welcome = new Set(grammars.flatMap(({ embeddedLangsLazy = [] }) => embeddedLangsLazy))
  const named = welcome.size > 0 ? guessEmbeddedLanguages(code, language).sort() : []
  for (const guest of await Promise.all(named.map(bundled))) {
    if (guest.some(({ name }, index) => index === guest.length - 1 && welcome.has(name))) grammars.push(...guest)
  }
  return [...new Set(grammars)]
}

export function isNamed({ name, aliases = [] }: LanguageRegistration, language: string): boolean {
  return name === language || aliases.includes(language)
}

/** A language's grammar, after those that it always needs. */
async function bundled(language: string): Promise<LanguageRegistration[]> {
  if (!Object.hasOwn(bundledLanguages, language)) return []
  return (await bundledLanguages[language as keyof typeof bundledLanguages]()).default
}
