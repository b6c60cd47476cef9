import type { Plugin } from 'vite'

/** Where Astro runs `content.config`, from version 6 on. Nothing that is built for a server comes from there. */
const ENVIRONMENT = 'astro'

/**
 * Leaves the loader to Node, which has loaded most of it with the integration. Vite would transform over a hundred
 * modules one by one, at each start. Where the environment has another name it does so, which is only slower.
 */
export function loaderLeftToNode(): Plugin {
  return {
    name: 'astro-recto:loader',
    configEnvironment: (name) => (name === ENVIRONMENT ? { resolve: { external: ['astro-recto/loader'] } } : undefined),
  }
}
