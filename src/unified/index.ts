export type { Handler, Handlers } from '../docbook/handler.ts'
export type { Metadata } from '../input/reader.ts'
export type { Options } from '../options/options.ts'
export type { AttributeSource, Attributes, AttributeValue, Tokens } from '../tree/attributes.ts'
export { attributes } from '../tree/attributes.ts'
export { docbookStringify, jsonStringify, markdownStringify } from './compilers.ts'
export { docbookParse, htmlParse, jsonParse, markdownParse, orgParse } from './parsers.ts'
export { recto, recto as default } from './preset.ts'
export type { PluginOptions } from './setup.ts'
export {
  rectoFigures,
  rectoHighlight,
  rectoImages,
  rectoMath,
  rectoNumber,
  rectoRawHtml,
  rectoResolve,
  rectoRoles,
  rectoSplit,
  rectoWrappers,
} from './steps.ts'
