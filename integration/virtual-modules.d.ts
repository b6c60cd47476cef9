declare module 'virtual:recto/site' {
  /** Finds the site's host in the registry. */
  export const key: string
}

declare module 'virtual:recto/snapshot' {
  const snapshot: import('./runtime/snapshot.ts').Snapshot | undefined
  export default snapshot
}

declare module 'virtual:starlight/user-config' {
  const config: import('./collections/starlight-entry.ts').StarlightConfig
  export default config
}
