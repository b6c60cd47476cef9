import type { AstroConfig } from 'astro'

/** The language of the locale that a route or an id begins with, under Astro's `i18n`. */
export function localeOf(route: string, { i18n }: AstroConfig): string | undefined {
  const first = route.split('/').find(Boolean)?.toLowerCase()
  const locale = i18n?.locales.find((found) => (typeof found === 'string' ? found : found.path).toLowerCase() === first)
  return (typeof locale === 'string' ? locale : locale?.codes[0])?.replaceAll('_', '-')
}

/** The language of the routes that name no locale. */
export function defaultLocale(config: AstroConfig): string | undefined {
  const name = config.i18n?.defaultLocale
  return name && (localeOf(name, config) ?? name)
}
