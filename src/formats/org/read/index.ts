import type { ReadContext, Reader } from '../../reader.ts'
import type { OrgSettings } from '../options.ts'
import { orgContext } from './context.ts'
import { decodeOrg } from './document/files.ts'
import { loadFile } from './document/load.ts'
import { readPosts } from './posts/anthology.ts'
import { readLoaded } from './read-loaded.ts'

export const readOrg: Reader<ReadContext<OrgSettings>> = (source, given) => {
  const context = orgContext(given)
  const text = decodeOrg(source, context.path, context)
  return readPosts(text, context) ?? readLoaded(loadFile(text, context), context)
}
