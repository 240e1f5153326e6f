import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Pack } from '../../core/puzzle/pack'
import { notify } from '../shell/notices'
import { useLibrary } from './library'
import { revert } from './revert'

const MOST_STEPS = 200

interface Step {
  /** Completes "Undo …". */
  readonly name: string
  readonly changes: readonly { key: string; before: Pack | undefined; after: Pack | undefined }[]
  /** The pack that showed before the step, and so shows again when it is undone. */
  readonly shownKey: string
}

/** Undo and redo for what is done to packs outside the editor. */
export const usePackHistory = defineStore('packHistory', () => {
  const library = useLibrary()
  const done = shallowRef<readonly Step[]>([])
  const undone = shallowRef<readonly Step[]>([])

  function observe(name: string, work: () => void): Step {
    const snapshot = () => new Map(library.packs.map((entry) => [entry.key, entry]))
    const [old, shownKey] = [snapshot(), library.currentKey]
    work()
    const present = snapshot()
    const keys = [...new Set([...old.keys(), ...present.keys()])].filter((key) => old.get(key) !== present.get(key))
    const changes = keys.map((key) => ({ key, before: old.get(key)?.pack, after: present.get(key)?.pack }))
    return { name, shownKey, changes: changes.filter(({ before, after }) => before !== after) }
  }

  /** Returns the step that takes this back in turn. */
  function takeBack({ name, changes, shownKey }: Step): Step {
    return observe(name, () => {
      library.putAll(changes.map(({ key, before, after }) => [key, revert(before, after, library.find(key)?.pack)]))
      if (library.find(shownKey)) library.currentKey = shownKey
    })
  }

  function undo(step = done.value.at(-1)): void {
    if (!step || !done.value.includes(step)) return
    undone.value = [...undone.value, takeBack(step)]
    done.value = done.value.filter((other) => other !== step)
  }

  function redo(): void {
    const step = undone.value.at(-1)
    if (!step) return
    done.value = [...done.value, takeBack(step)]
    undone.value = undone.value.slice(0, -1)
  }

  /** Makes all that `work` does to the library one step. `notice` is shown with a button that undoes it. */
  function record(name: string, work: () => void, notice?: string): void {
    const step = observe(name, work)
    if (step.changes.length === 0) return
    done.value = [...done.value.slice(1 - MOST_STEPS), step]
    undone.value = []
    if (notice) notify(notice, { action: { label: 'Undo', run: () => undo(step) } })
  }

  /** Like `record`, but the keys typed one after another into a field make one step. */
  function recordTyping(name: string, work: () => void): void {
    const last = done.value.at(-1)
    record(name, work)
    const step = done.value.at(-1)
    if (!step || step === last || last?.name !== name || last.changes[0]?.after !== step.changes[0].before) return
    done.value = [
      ...done.value.slice(0, -2),
      { ...last, changes: [{ ...step.changes[0], before: last.changes[0].before }] },
    ]
  }

  const nextUndo = computed(() => done.value.at(-1)?.name)
  const nextRedo = computed(() => undone.value.at(-1)?.name)
  return { nextUndo, nextRedo, record, recordTyping, undo, redo }
})

/** Changes the current pack, as one step to undo. */
export function changePack(name: string, edit: (pack: Pack) => Pack, notice?: string): void {
  const library = useLibrary()
  usePackHistory().record(name, () => library.update(library.currentKey, edit), notice)
}
