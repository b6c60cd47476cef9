export type * from './element-types.ts'
export type * from './object-types.ts'
export { parseOrg } from './parse.ts'
