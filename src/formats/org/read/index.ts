import type { Anthology, ReadContext, Reader, Reading } from '../../reader.ts'
import type { OrgSettings } from '../options.ts'
import { type OrgContext, orgContext } from './context.ts'
import { decodeOrg } from './document/files.ts'
import { type Loaded, loadFile } from './document/load.ts'
import { isForHugo } from './hugo/site.ts'
import { hugoList } from './metadata/tags.ts'
import { readPosts } from './posts/anthology.ts'
import { readLoaded } from './read-loaded.ts'
import { fileTagsIn, tagTest } from './settings/tags.ts'

export const readOrg: Reader<ReadContext<OrgSettings>> = (source, given) => {
  const context = orgContext(given)
  const text = decodeOrg(source, context.path, context)
  return readPosts(text, context) ?? readWhole(loadFile(text, context), context)
}

/** ox-hugo exports nothing of a file with an excluded tag, where Emacs' own exporters keep its title and first text. */
function readWhole(loaded: Loaded, context: OrgContext): Reading | Anthology {
  const { keywords } = loaded
  const whole = (): Reading => readLoaded(loaded, context)
  const tags = isForHugo(keywords) ? [...fileTagsIn(keywords), ...hugoList(keywords, 'HUGO_TAGS')] : []
  const tag = tags.find(tagTest(keywords, 'EXCLUDE_TAGS', 'noexport'))
  if (tag === undefined) return whole()
  context.warn(
    'no-page',
    `This file has no page, as it is tagged \`${tag}\`. To publish it, remove the tag`,
    {},
    'advice',
  )
  return { pieces: [], whole }
}
