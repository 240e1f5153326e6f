/** The web player, which the build bundles from `renderer/player`. */
declare module 'virtual:player' {
  export const hinting: { readonly script: string; readonly style: string }
  /** The same without the techniques. */
  export const contest: typeof hinting
}
