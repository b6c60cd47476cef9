/** A post of ox-hugo's, as a subtree. */
export const hugoPost = (heading: string, name: string, text = '', properties = '') =>
  `* ${heading}\n:PROPERTIES:\n:EXPORT_FILE_NAME: ${name}\n${properties}:END:\n${text}\n`
