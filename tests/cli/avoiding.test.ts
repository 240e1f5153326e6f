import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { identityOf } from '../../core/puzzle/identity'
import { makePack, newPack, parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { gridwright, scratchFolder } from '../support/cli'

const generate = (words: string, ...more: string[]) => gridwright(['generate', ...words.split(' '), ...more, '-o', '-'])

test('--avoid makes no twin of the files, even with their own seed, and the same on any number of workers', () => {
  const folder = scratchFolder(onTestFinished)
  const order = 'hitori --size 5 --level easy --seed 1'
  // More than the repeats in a row after which a batch gives up.
  const { puzzles } = parsePack(generate(`${order} --count 520`).stdout)
  const mirrored = puzzles.map(({ id, kind, rows }) => ({ id, kind, rows: rows.toReversed() }))
  const flags = [mirrored.slice(0, 10), mirrored.slice(10)].flatMap((some, at) => {
    writeFileSync(join(folder, `${at}.json`), makePack(newPack('Earlier', some)))
    return ['--avoid', join(folder, `${at}.json`)]
  })
  const [one, three] = [1, 3].map((jobs) => generate(`${order} --count 20 --jobs ${jobs}`, ...flags))
  expect([one.status, three.stdout]).toEqual([0, one.stdout])
  const all = [...puzzles, ...parsePack(one.stdout).puzzles]
  expect(new Set(all.map((puzzle) => identityOf(gridOf(puzzle)))).size).toBe(540)
})

test('a file to avoid that is in doubt stops the order, with advice that can be followed', () => {
  const file = join(scratchFolder(onTestFinished), 'colours.csv')
  writeFileSync(file, ';1;;\n;;2;\n2;;;1\n;;;1\n')
  expect(generate('hitori --size 5', '--avoid', file)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/colours\.csv: .*with convert first/),
  })
})
