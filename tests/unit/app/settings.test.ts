import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { filesInArguments } from '../../../main/app/launch-arguments'
import { Settings } from '../../../main/app/settings'
import { fileStem } from '../../../main/files/disk'
import { ROOT, scratchFolder } from '../../support/cli'

const VERSION_1 = JSON.parse(readFileSync(join(ROOT, 'tests/fixtures/settings-v1.json'), 'utf8'))

function settingsFile(text: string) {
  const path = join(scratchFolder(onTestFinished), 'settings.json')
  writeFileSync(path, text)
  return path
}

test('version 1 survives whole, unknown keys included, and the last write wins', async () => {
  const path = settingsFile(JSON.stringify({ ...VERSION_1, later: [1] }))
  const settings = new Settings(path)
  await Promise.all(['system', 'light'].map((theme) => settings.set('preferences', 'theme', theme)))
  const preferences = { ...VERSION_1.preferences, theme: 'light' }
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ ...VERSION_1, later: [1], preferences })
})

test('a newer version is named and left untouched', async () => {
  const text = JSON.stringify({ ...VERSION_1, version: 2 })
  const path = settingsFile(text)
  const settings = new Settings(path)
  await settings.set('preferences', 'theme', 'light')
  expect([settings.warning, readFileSync(path, 'utf8')]).toEqual([expect.stringContaining('version 2'), text])
})

test('a damaged file is reported and kept aside', () => {
  const path = settingsFile('{"format": "gridwr')
  expect(new Settings(path).warning).toContain('could not be read')
  expect(readdirSync(dirname(path))).toEqual([expect.stringMatching(/^settings\.json\.damaged-/)])
})

test.skipIf(process.platform === 'win32')('only files are taken from the arguments of a launch', () => {
  const argv = ['electron', '-r', 'loader.js', '--no-sandbox', '/app', 'a.json', 'file:///b%20c.txt']
  expect(filesInArguments(argv, '/here', '/app')).toEqual(['/here/a.json', '/b c.txt'])
})

test('a title cannot steer a file name', () => {
  const titles = ['../../etc/x', 'Café: №1 \x1b[2J', '-rf *', 'NUL', '...', undefined]
  expect(titles.map((title) => fileStem(title))).toEqual(['etc-x', 'Café-1-2J', 'rf', 'puzzles', 'puzzles', 'puzzles'])
})
