import { at } from '../../grid/errors'
import { isLink, readLink } from '../other-formats'
import { expandBinairoTask, isBinairoTask, isSignedTask, signsInTask } from '../task-string'
import { parseDetail, type Details } from './details'
import { fold } from './fold'
import type { Grids } from './grids'

/** Reads a word that holds a whole puzzle: a link, a game ID, a task string or the cells themselves. */
export function readCode(code: string, line: number, details: Details, grids: Grids): void {
  const { intake } = grids
  const place = `line ${line}`
  if (isLink(code)) return readLink(code, line, details, intake)
  const [, prefix, body, signs] = /^(?:(\d+x\d+)[:;])?([^|]*)\|?(.*)$/.exec(code.toLowerCase()) ?? []
  const isTask = isBinairoTask(body) || isSignedTask(code)
  const cells = [...(isTask ? at(place, () => expandBinairoTask(body)) : body)]
  const size = (prefix ? parseDetail(prefix) : details)?.size ?? intake.choices.gridSize
  const table = fold({ type: 'row', line, text: body, cells }, size)
  const drawn = at(place, () => signsInTask(signs, { width: table[0].cells.length, height: table.length }))
  if (signs) intake.note('what follows the bar of a task string was read as its signs; check them on the site', line)
  grids.add(table, details, false, drawn)
}
