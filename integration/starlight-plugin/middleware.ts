import { type SidebarEntry, titleGroups } from './sidebar.ts'

interface Locals {
  starlightRoute: { sidebar: SidebarEntry[] }
  t: (key: 'tableOfContents.overview') => string
}

/** Starlight's route middleware. Previous and next are settled by now, and keep their titles. */
export function onRequest({ locals }: { locals: Locals }): void {
  titleGroups(locals.starlightRoute.sidebar, locals.t('tableOfContents.overview'))
}
