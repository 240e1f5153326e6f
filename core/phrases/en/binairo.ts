export const binairo = {} as const
