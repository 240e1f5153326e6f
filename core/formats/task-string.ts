import { InputError } from '../grid/errors'
import { checkPuzzleCount, LIMITS } from '../grid/limits'

const BEFORE_A = 'a'.charCodeAt(0) - 1

/** True of a task string of puzzle-binairo.com, and false of a word, or a row with x or e for its blanks. */
export function isBinairoTask(word: string): boolean {
  if (!/^[01a-z]+$/.test(word) || !/[^01xoe]/.test(word)) return false
  const clues = word.replace(/[a-z]/g, '').length
  return clues >= 3 ? !/[a-y]{4}/.test(word) : clues > 0 && !/[a-y][a-z]/.test(word) && word.length > 2
}

function runOf(letter: string): number {
  return letter.charCodeAt(0) - BEFORE_A
}

export function taskCellCount(task: string): number {
  return [...task].reduce((count, character) => count + Math.max(1, runOf(character)), 0)
}

/** One character a cell, with `.` for a blank. */
export function expandBinairoTask(task: string): string {
  const count = taskCellCount(task)
  if (count <= LIMITS.maxSide ** 2) return task.replace(/[a-z]/g, (letter) => '.'.repeat(runOf(letter)))
  throw new InputError(`the task string has ${count} cells, but sides must be from 2 to ${LIMITS.maxSide}`)
}

/** The task of a saved page or of a piece of its script, as a line of text with the size in front if that is given. */
export function taskOfPage(page: string): string | undefined {
  if (!/^\s*(<|var |let |const |task)/.test(page)) return undefined
  const tasks = page.matchAll(/\btask["']? {0,9}[=:] {0,9}["']([0-9a-z.]{4,10000})["']/g)
  const lines: string[] = []
  for (const [, task] of tasks) checkPuzzleCount(lines.push(task))
  const [width, height] = ['Width', 'Height'].map((side) => new RegExp(`puzzle${side}\\W{1,9}(\\d+)`).exec(page)?.[1])
  if (lines.length === 0) return undefined
  return `${lines.length === 1 && width && height ? `${width}x${height}\n` : ''}${lines.join('\n')}`
}
