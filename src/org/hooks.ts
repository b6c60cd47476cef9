export type Macros = Record<string, unknown>
export type LinkTypes = Record<string, unknown>
