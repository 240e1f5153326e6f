import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { ROOT } from './cli'

/** The grids of a pack that comes with the studio, easiest first. */
export function starters(name: string) {
  return parsePack(readFileSync(join(ROOT, `resources/packs/${name}-starter.json`), 'utf8')).puzzles.map(gridOf)
}
