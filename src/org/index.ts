export type * from './syntax/element-types.ts'
export type * from './syntax/object-types.ts'
export { parseOrg } from './syntax/parse.ts'
