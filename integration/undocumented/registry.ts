import type { Host } from '../site/host.ts'

// The integration, the loaders and the components may be separate instances of this package, in one process.
// A virtual module can carry only data, not the live project, so it serves just where there is none: in a worker or a
// built server.
const KEY = Symbol.for('astro-recto.hosts')
const scope = globalThis as { [KEY]?: Map<string, Host> }

export function registerHost(host: Host): void {
  scope[KEY] ??= new Map()
  scope[KEY].set(host.key, host)
}

/** There is none where a built site is served. */
export function findHost(key: string): Host | undefined {
  return scope[KEY]?.get(key)
}
