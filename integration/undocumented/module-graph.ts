import path from 'node:path'
import type { RunnableDevEnvironment, ViteDevServer } from 'vite'
import { ENTRY_EXTENSION } from './entry-paths.ts'

/** Makes the dev server load a module anew. A Vite that is built otherwise is restarted, which is only slower. */
export function invalidate(server: ViteDevServer, id: string): void {
  try {
    invalidateEverywhere(server, id)
  } catch {
    void server.restart()
  }
}

function invalidateEverywhere(server: ViteDevServer, id: string): void {
  for (const environment of Object.values(server.environments)) {
    const module = environment.moduleGraph.getModuleById(id)
    if (!module) continue
    const affected = new Set<typeof module>()
    // An entry is imported anew for each request, so its importers, which hold the whole collection, can stay.
    const { importers } = module
    if (id.endsWith(ENTRY_EXTENSION)) module.importers = new Set()
    environment.moduleGraph.invalidateModule(module, affected)
    module.importers = importers
    // A runner keeps what it has evaluated, whatever the graph says. `isRunnableDevEnvironment` tests for a class, so it
    // would deny the runner, and leave the page stale, in a site that has a second Vite beside Astro's.
    const { runner } = environment as Partial<RunnableDevEnvironment>
    for (const { id: affectedId } of affected) {
      const evaluated = affectedId && runner?.evaluatedModules.getModuleById(affectedId)
      if (evaluated) runner?.evaluatedModules.invalidateModule(evaluated)
    }
  }
}

/** The same for each module of a file, whatever query Astro has given it. */
export function invalidateFile(server: ViteDevServer, file: string): void {
  const modules = Object.values(server.environments).flatMap(({ moduleGraph }) => [
    ...(moduleGraph.getModulesByFile(file.replaceAll(path.sep, '/')) ?? []),
  ])
  for (const id of new Set(modules.flatMap(({ id }) => id ?? []))) invalidate(server, id)
}
