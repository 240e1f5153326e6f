/** Levels that need no guessing, easiest first. */
export const LOGIC_LEVELS = ['easy', 'medium', 'hard', 'expert'] as const
export const LEVELS = [...LOGIC_LEVELS, 'extreme'] as const

export type LogicLevel = (typeof LOGIC_LEVELS)[number]
export type Level = (typeof LEVELS)[number]

export function levelRank(level: Level): number {
  return LEVELS.indexOf(level)
}
