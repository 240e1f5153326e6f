export const hitori = {} as const
