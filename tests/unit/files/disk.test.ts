import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { renameWhenFree, writeAtomically } from '../../../main/files/disk'
import { scratchFolder } from '../../support/cli'

/** A system whose first `failures` renames fail with `code`. */
function holding(platform, code, failures) {
  const system = {
    platform,
    tries: 0,
    waited: 0,
    async rename() {
      if (++system.tries <= failures) throw Object.assign(new Error(code), { code })
    },
    sleep: async (ms) => void (system.waited += ms),
  }
  return system
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('on Windows, %s is tried again, and then the file is named', async (code) => {
  const brief = holding('win32', code, 3)
  await renameWhenFree('draft.tmp', 'book.pdf', brief)
  expect(brief.tries).toBe(4)

  const lasting = holding('win32', code, Infinity)
  await expect(renameWhenFree('draft.tmp', 'book.pdf', lasting)).rejects.toThrow(/write book.pdf: it is in use/)
  expect(lasting.waited).toBeLessThan(2000)
  await expect(renameWhenFree('pack.json', 'aside.json', lasting)).rejects.toThrow(/move pack.json: it is in use/)
})

test.each([
  ['linux', 'EACCES'],
  ['win32', 'ENOENT'],
])('on %s, %s is final', async (platform, code) => {
  const system = holding(platform, code, 1)
  await expect(renameWhenFree('a.tmp', 'b', system)).rejects.toMatchObject({ code })
})

test('a file that is written in pieces stays as it was if their maker fails', async () => {
  const folder = scratchFolder(onTestFinished)
  const [file, failure] = [join(folder, 'a.zip'), new Error('stopped')]
  writeFileSync(file, 'before')
  async function* pieces() {
    yield Buffer.from('half')
    throw failure
  }
  await expect(writeAtomically(file, pieces())).rejects.toBe(failure)
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['a.zip'], 'before'])
})
