import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

/** The styles of the default layout and of the content, as one file that needs no other. */
export function readStylesheet(): string {
  return inlined(createRequire(import.meta.url).resolve('astro-recto/styles.css'))
}

function inlined(file: string): string {
  const { resolve } = createRequire(file)
  return fs
    .readFileSync(file, 'utf8')
    .replace(/url\(['"]?([^'")]+\.woff2)['"]?\)/g, (_, font: string) => {
      const bytes = fs.readFileSync(path.resolve(path.dirname(file), font))
      return `url(data:font/woff2;base64,${bytes.toString('base64')})`
    })
    .replace(/@import ['"]([^'"]+)['"](?: layer\(([\w.-]+)\))?;/g, (_, target: string, layer: string | undefined) => {
      const css = inlined(resolve(target))
      return layer ? `@layer ${layer} {\n${css}}` : css
    })
}
