import { createRequire } from 'node:module'
import type { Plugin } from 'vite'

/** Where Astro runs `content.config`, from version 6 on. Nothing that is built for a server comes from there. */
const ENVIRONMENT = 'astro'

/**
 * Leaves the loader to Node, which has loaded most of it with the integration. Vite would transform over a hundred
 * modules one by one, at each start. Where the environment has another name it does so, which is only slower.
 */
export function loaderLeftToNode(root: URL): Plugin {
  return {
    name: 'astro-recto:loader',
    configEnvironment(name) {
      // A linked package may have an Astro of its own, and only Vite gives it the site's.
      if (name !== ENVIRONMENT || astroSeenFrom(root) !== astroSeenFrom(import.meta.url)) return undefined
      return { resolve: { external: ['astro-recto/loader'] } }
    },
  }
}

function astroSeenFrom(place: URL | string): string | undefined {
  try {
    return createRequire(place).resolve('astro/package.json')
  } catch {
    return undefined
  }
}
