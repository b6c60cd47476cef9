import { realPath } from '../core/input/files.ts'
import { replaceFile } from '../core/input/replace-file.ts'
import { systemFault } from '../core/messages/system.ts'

export interface Writing {
  file: string
  content: string | Uint8Array
}

/** Returns what is wrong, if anything is, in words that follow the file's name. `sources` are real paths. */
export function tryWriting({ file, content }: Writing, sources: Set<string>): string | undefined {
  if (sources.has(realPath(file) ?? ''))
    return 'is a source, and was not overwritten. Choose another folder for `--out`'
  try {
    return void replaceFile(file, content)
  } catch (error) {
    return `cannot be written: ${systemFault(error)}. Check the folder after \`--out\``
  }
}
