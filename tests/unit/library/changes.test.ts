import { expect, onTestFinished, test, vi } from 'vitest'
import { newPack } from '../../../core/puzzle/pack'
import { AutoSave } from '../../../renderer/library/auto-save'
import { revert } from '../../../renderer/library/revert'
import { movedBefore } from '../../../renderer/packs/sorting'

const [a, b, c, x, y] = ['a', 'b', 'c', 'x', 'y'].map((id) => ({ id, kind: 'binairo', rows: ['..', '..'] }))
const edited = (puzzle) => ({ ...puzzle, rows: ['0.', '..'] })
const pack = (...puzzles) => newPack('Pack', puzzles)

test.each([
  ['a deletion, keeping a later edit', pack(a, b), pack(b), pack(edited(b)), pack(a, edited(b))],
  ['a reordering, keeping a later addition', pack(a, b), pack(b, a), pack(b, a, c), pack(a, b, c)],
  ['a replacement, keeping a later one', pack(a, b, c), pack(x, b, c), pack(x, y, c), pack(a, y, c)],
  ['a deletion whose id was taken since', pack(a), pack(), pack(edited(a)), pack({ ...a, id: 'a-2' }, edited(a))],
  ['an import, keeping what was edited', undefined, pack(a, b), pack(a, edited(b)), pack(edited(b))],
  ['a move out of a pack that was deleted since', pack(a, b), pack(b), undefined, pack(a)],
  ['the deletion of a pack that has come back in part', pack(b), undefined, pack(a), pack(b, a)],
  ['an import that was only checked', undefined, pack(a), pack({ ...a, difficulty: {} }), undefined],
  [
    'a new title, keeping later settings',
    pack(a),
    { ...pack(a), title: 'New' },
    { ...pack(a), title: 'New', print: 1 },
    { ...pack(a), print: 1 },
  ],
])('undoes %s', (_name, before, after, now, expected) => {
  expect(revert(before, after, now)).toEqual(expected)
})

test('moved puzzles keep their order, wherever they are dropped', () => {
  expect(movedBefore([a, b, c], new Set(['c', 'a']), b)).toEqual([a, c, b])
  expect(movedBefore([a, b, c], new Set(['a']), undefined)).toEqual([b, c, a])
  expect(movedBefore([a, b, c], new Set(['b']), b)).toEqual([a, b, c])
})

test('under edits that never pause, what is saved is never half a second old', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let savedAt = Date.now()
  const saving = new AutoSave(async () => void (savedAt = Date.now()))
  for (let edit = 0; edit < 100; edit++) {
    saving.note('key')
    await vi.advanceTimersByTimeAsync(30)
    expect(Date.now() - savedAt).toBeLessThan(500)
  }
})
