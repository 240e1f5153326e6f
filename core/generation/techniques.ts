import { InputError, quote } from '../grid/errors'
import type { KindName } from '../grid/grid'
import { listed } from '../grid/words'
import { modelOf } from '../models'
import type { PhraseKey } from '../phrases/phrase'

/** The techniques that can be the hardest in a puzzle of this kind, easiest first. */
export function techniquesOf(kind: KindName): string[] {
  return Object.values(modelOf({ kind }).offers.techniques).flat()
}

/** The key of a technique's name in the phrasebook, for code that may not load the techniques themselves. */
export function nameKeyOf(kind: KindName, technique: string) {
  const word = technique.toLowerCase().replace(/ (.)/g, (_, initial: string) => initial.toUpperCase())
  return `${kind}.${word}.name` as Extract<PhraseKey, `${KindName}.${string}.name`>
}

const lettersOf = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '')

/** Those that a puzzle can be ordered by. */
export function techniquesToOrder(kind: KindName): string[] {
  return techniquesOf(kind).filter((name) => !modelOf({ kind }).offers.neverMade.includes(name))
}

/** Why `technique` cannot be ordered at any size, as a lower-case clause. */
export function unknownTechnique(kind: KindName, technique: string): string | undefined {
  const names = techniquesToOrder(kind)
  if (names.includes(technique)) return undefined
  const why = techniquesOf(kind).includes(technique)
    ? `the generator makes no puzzles that need ${technique}`
    : `${quote(technique)} is no technique that can be a ${modelOf({ kind }).title}'s hardest`
  return `${why}; choose ${listed(names, 'or')}`
}

/** In any case, with spaces or dashes. */
export function parseTechnique(kind: KindName, text: string): string {
  const technique = techniquesOf(kind).find((name) => lettersOf(name) === lettersOf(text)) ?? text
  const refusal = unknownTechnique(kind, technique)
  if (refusal) throw new InputError(refusal)
  return technique
}
