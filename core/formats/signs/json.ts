// Signs in JSON that is not a pack.
import { InputError } from '../../grid/errors'
import type { Size } from '../../grid/grid'
import { isRecord } from '../../puzzle/json'
import { listsNeighbours } from '../coordinates'
import { namesSigns, parseEntries, signNamed, stepIn, UNREAD_SIGNS, type Entry } from './entries'

const SIGN_AS_VALUE = /"(?:[-._ x]*[=×≠][-._ x=×≠]*|equals?|opposite|same|different)"/i

/** Whether a field holds signs, going by its name or else by what is in it. */
export function isSignField(key: string, value: unknown): boolean {
  if (typeof value !== 'object' && typeof value !== 'string') return false
  const text = JSON.stringify(value)
  if (typeof value === 'string') return namesSigns(key) && /[\d=x]/.test(value)
  const isTableOfEdges = stepIn(key) !== undefined && /^\[["[][-[\]"., _x\d]*\]$/.test(text)
  return namesSigns(key) || SIGN_AS_VALUE.test(text) || isTableOfEdges || (key === 'x' && text.startsWith('[['))
}

/** True of a list whose items each name two neighbours, whatever it is called and however it writes the sign. */
export function listsEdges(value: unknown): boolean {
  if (!Array.isArray(value) || value.length === 0 || value.some((item) => typeof item !== 'object')) return false
  // The rows of a small Hitori's shading may pass for neighbours.
  if (value.length > 3 && !/[2-9]/.test(JSON.stringify(value))) return false
  return listsNeighbours(value.map((item) => ({ cells: JSON.stringify(item).match(/(?<![a-z_])\d+/gi) ?? [] })))
}

/** A table with a place for each edge that runs one way. Its shape tells which, or else its name. */
function entriesInTable(name: string, table: readonly (readonly unknown[])[], size: Size): Entry[] | undefined {
  const [across, down] = [size.width - table[0].length, size.height - table.length]
  const step = across + down === 1 && across * down === 0 ? ([down, across] as const) : stepIn(name)
  if (!step || across > 1 || down > 1) return undefined
  const entries: Entry[] = []
  for (const [row, marks] of table.entries()) {
    for (const [column, mark] of marks.entries()) {
      if (!mark || (typeof mark === 'string' && /^[-._ ]$|^none$/i.test(mark))) continue
      const differs = typeof mark === 'string' ? signNamed(mark.toLowerCase()) : undefined
      if (differs === undefined) return undefined
      const cell = [row + 1, column + 1] as const
      entries.push({ cell, other: cell, step, differs, isRowFirst: true, isCellName: true })
    }
  }
  return entries
}

function entriesIn(name: string, value: unknown, size: Size): Entry[] | undefined {
  if (value === null || (Array.isArray(value) && value.length === 0)) return []
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  if (!/[1-9]/.test(text)) {
    if (isRecord(value)) {
      const lists = Object.entries(value).map(([key, inner]) => entriesIn(`${name} ${key}`, inner, size))
      return lists.every((list) => list !== undefined) ? lists.flat() : undefined
    }
    const table = Array.isArray(value)
      ? value.map((row: unknown) => (typeof row === 'string' ? Array.from(row) : row))
      : []
    return table.length > 0 && table.every(Array.isArray) ? entriesInTable(name, table, size) : undefined
  }
  const isOurs = (entry: unknown) => isRecord(entry) && ['row', 'column', 'to', 'sign'].every((key) => key in entry)
  const isCounted = Array.isArray(value) && value.every(isOurs)
  return parseEntries(`${name}:\n${text}`)?.map((entry) => (isCounted ? { ...entry, isCellName: true } : entry))
}

export function signEntriesIn(name: string, value: unknown, size: Size): Entry[] {
  const entries = entriesIn(name, value, size)
  if (!entries) throw new InputError(UNREAD_SIGNS)
  return entries
}
