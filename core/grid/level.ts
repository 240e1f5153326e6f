import { InputError, quote } from './errors'
import { listed } from './words'

/** Levels that need no guessing, easiest first. */
export const LOGIC_LEVELS = ['easy', 'medium', 'hard', 'expert'] as const
export const LEVELS = [...LOGIC_LEVELS, 'extreme'] as const

export type LogicLevel = (typeof LOGIC_LEVELS)[number]
export type Level = (typeof LEVELS)[number]

export function levelRank(level: Level): number {
  return LEVELS.indexOf(level)
}

/** In any case. */
export function levelNamed(text: string): Level | undefined {
  return LEVELS.find((level) => level === text.trim().toLowerCase())
}

/** A level that can be ordered. */
export function parseLevel(text: string): LogicLevel {
  const level = levelNamed(text)
  if (level && level !== 'extreme') return level
  throw new InputError(`${quote(text)} is no level that can be ordered; choose ${listed(LOGIC_LEVELS, 'or')}`)
}
