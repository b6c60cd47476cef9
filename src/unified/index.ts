export type { AttributeSource, Attributes, AttributeValue, Tokens } from '../core/tree/attributes.ts'
export { attributes } from '../core/tree/attributes.ts'
export type { Handler, Handlers } from '../formats/docbook/read/handler.ts'
export type { Metadata } from '../formats/reader.ts'
export type { Options } from '../project/options.ts'
export { docbookStringify, jsonStringify, markdownStringify } from './compilers.ts'
export { docbookParse, htmlParse, jsonParse, markdownParse, orgParse } from './parsers.ts'
export { recto, recto as default } from './preset.ts'
export type { PluginOptions } from './setup.ts'
export {
  rectoCitations,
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
