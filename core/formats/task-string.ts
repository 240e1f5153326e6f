import { InputError } from '../grid/errors'
import type { Sign, Size } from '../grid/grid'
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

/** True of a Binairo+ task string: the givens, a bar and the signs. */
export function isSignedTask(word: string): boolean {
  return /^[01a-z]+\|(?=.*[a-z])(?=.*[1-8])[0-8a-z]+$/.test(word) && /[a-z]/.test(word.split('|')[0]) && word.length > 8
}

/** A letter passes over cells. A digit is a cell's sign to the right, plus three times its sign below: 1 is =, 2 is x. */
export function signsInTask(task: string, { width, height }: Size): Sign[] {
  const signs: Sign[] = []
  let cell = 0
  for (const character of task) {
    const [right, down] = /\d/.test(character) ? [Number(character) % 3, Math.floor(Number(character) / 3)] : [0, 0]
    if (right) signs.push({ cell, other: (cell + 1) % width === 0 ? Infinity : cell + 1, differs: right === 1 ? 0 : 1 })
    if (down) signs.push({ cell, other: cell + width, differs: down === 1 ? 0 : 1 })
    cell += Math.max(1, runOf(character))
  }
  if (cell <= width * height && signs.every(({ other }) => other < width * height)) return signs
  throw new InputError('the signs after the bar of the task string do not fit its grid')
}

/** The task of a saved page or of a piece of its script, as a line of text with the size in front if that is given. */
export function taskOfPage(page: string): string | undefined {
  if (!/^\s*(<|var |let |const |task)/.test(page)) return undefined
  const tasks = page.matchAll(/\btask["']? {0,9}[=:] {0,9}["']([0-9a-z.|]{4,20000})["']/g)
  const lines: string[] = []
  for (const [, task] of tasks) checkPuzzleCount(lines.push(task))
  const [width, height] = ['Width', 'Height'].map((side) => new RegExp(`puzzle${side}\\W{1,9}(\\d+)`).exec(page)?.[1])
  if (lines.length === 0) return undefined
  return `${lines.length === 1 && width && height ? `${width}x${height}\n` : ''}${lines.join('\n')}`
}
