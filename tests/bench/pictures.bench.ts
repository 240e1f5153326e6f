// Time and memory of pictures in bulk, grading included. `npm run bench -- pictures [COUNT…]`
import { join } from 'node:path'
import { puzzleFor, savePack } from '../support/books'
import { scratch, table, timeGridwright } from './measure'

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200, 1000, 3000]
const models = [await puzzleFor('hitori 10 medium', 'pictures'), await puzzleFor('binairo 10 medium', 'pictures')]

const row = table(
  'Pictures of 10×10 Hitori and Binairo, half of them solutions, at their usual size, with one worker',
  ['Pictures', 'Written as', 'Seconds', 'Peak memory, MB'],
)
for (const [format, output] of [
  ['png', 'folder/'],
  ['png', 'all.zip'],
  ['pdf', 'all.zip'],
]) {
  for (const count of counts) {
    const puzzles = Array.from({ length: count / 2 }, (_, index) => ({ ...models[index % 2], id: `p${index}` }))
    const flags = ['--to', format, '--with-solutions', '--jobs', '1', '-o', join(scratch, `${count}-${output}`)]
    const run = timeGridwright(['convert', savePack(scratch, puzzles), ...flags])
    row(count, `${format}, ${output}`, (run.ms / 1000).toFixed(1), run.peakMegabytes)
  }
}
