import fs from 'node:fs/promises'
import path from 'node:path'
import type { Plugin } from 'vite'
import { failure } from '../../src/core/messages/message.ts'
import { mayHaveSyntax } from '../../src/formats/markdown/embed/outline.ts'
import { hasTokens } from '../../src/formats/markdown/embed/tokens.ts'
import { asViteError } from '../site/errors.ts'
import { isMarkdown } from '../site/group.ts'
import type { Host } from '../site/host.ts'

/** Follows the Markdown and MDX that become modules. MDX gets its tokens here, as `{#fig:x}` would not parse. */
export function markdownModules(currentHost: () => Host): Plugin {
  return {
    name: 'astro-recto:markdown',
    load: {
      order: 'pre',
      async handler(id) {
        const [name = '', query = ''] = id.split('?')
        if (id.startsWith('\0') || !isMarkdown(name) || /\b(?:raw|url|astroPropagatedAssets)\b/.test(query)) return
        const source = await fs.readFile(name, 'utf8').catch(() => '')
        const text = await currentHost().markdown.forModule(path.resolve(name), mayHaveSyntax(source))
        return id.endsWith('.mdx') ? text : undefined
      },
    },
    transform: {
      order: 'post',
      handler(code, id) {
        if (!id.endsWith('.mdx') || !hasTokens(code.replaceAll(/\\ufdd0/gi, '\ufdd0'))) return
        const fix = "Move its settings to `markdown`, or add `remarkRecto` from 'astro-recto' to its `remarkPlugins`"
        const reason = `This page has figures or references, but \`mdx()\` does not take Recto's plugin from \`markdown\`. ${fix}`
        throw asViteError(failure('bad-option', reason, { file: id }), currentHost().project.settings.cwd)
      },
    },
  }
}
