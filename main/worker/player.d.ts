/** The web player, which the build bundles from `renderer/player`. */
declare module 'virtual:player' {
  export const script: string
  export const style: string
}
