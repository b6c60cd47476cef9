const FAULTS = new Map([
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is too large for the disk'],
  ['EROFS', 'the disk is read-only'],
  ['ENOENT', 'it is not there'],
  ['EISDIR', 'a folder has that name'],
  ['ENOTDIR', 'a file stands where its path needs a folder'],
  ['EEXIST', 'a file stands where its path needs a folder'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['ELOOP', 'its symbolic links form a circle'],
  ['EMFILE', 'too many files are open'],
  ['EIO', 'the disk gave an error'],
])

export function isSystemError(thrown: unknown): thrown is NodeJS.ErrnoException {
  return thrown instanceof Error && 'syscall' in thrown && 'code' in thrown
}

/** What the operating system refused, in words that can follow a colon. */
export function systemFault(thrown: unknown): string {
  const code = isSystemError(thrown) ? thrown.code : undefined
  return `${FAULTS.get(code ?? '') ?? 'the system refused'}${code ? ` (${code})` : ''}`
}
