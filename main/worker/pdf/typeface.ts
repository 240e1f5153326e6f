import type { Font, GlyphRun } from 'fontkit'
import type { Measure, Weight } from '../../../core/drawing/operations'
import { hasBackwardLetters, runsBackwards, visualOrder } from '../../../core/print/direction'
import { graphemesOf } from '../../../core/print/text'
import { blamingFont, openFont, type FontFile } from './font-file'

export interface FontFiles extends Readonly<Record<Weight, FontFile>> {
  /** The user's, for what the others lack. */
  readonly extra?: FontFile
}

export interface Face {
  readonly font: Font
  /** Runs work on `font`, and names its file if that fails. */
  guard<T>(work: () => T): T
  /** A new object each time, because the shaper writes to it. */
  features(): Record<string, boolean>
}

/** Text that one face sets in one go. The same text gives the same object, so it can key a cache. */
export interface Piece {
  readonly face: Face
  readonly text: string
  /** At a size of one point. */
  readonly width: number
}

interface Word {
  readonly pieces: readonly Piece[]
  readonly width: number
}

const JOINERS = /\u200c|\u200d/g
const PLAIN = /^[ -~]*$/

export function shape({ face, text }: Pick<Piece, 'face' | 'text'>): GlyphRun {
  return face.guard(() => face.font.layout(text, face.features()))
}

function covers({ font, guard }: Face, text: string): boolean {
  const has = (character: string) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)
  return guard(() => Array.from(text.replace(JOINERS, '')).every(has))
}

/** Splits where the direction changes. */
function directedParts(word: string): string[] {
  const parts: string[] = []
  for (const grapheme of graphemesOf(word)) {
    const joins = parts.length > 0 && runsBackwards(parts[parts.length - 1]) === runsBackwards(grapheme)
    if (joins) parts[parts.length - 1] += grapheme
    else parts.push(grapheme)
  }
  return parts
}

/** The fonts of a book as one. Layout, preview and PDF all take their pieces from here, so they cannot disagree. */
export class Typeface implements Measure {
  private readonly words = { regular: new Map<string, Word>(), bold: new Map<string, Word>() }

  private constructor(private readonly faces: Record<Weight, readonly Face[]>) {}

  static async open(files: FontFiles): Promise<Typeface> {
    const faceOf = async (file: FontFile, features: Record<string, boolean>): Promise<Face> => ({
      font: await openFont(file),
      guard: (work) => blamingFont(file.name, work),
      features: () => ({ ...features }),
    })
    const extra = files.extra ? [await faceOf(files.extra, {})] : []
    // Inter's contextual forms would turn "->" into an arrow and "2x3" into a product.
    const own = async (weight: Weight) => [await faceOf(files[weight], { calt: false }), ...extra]
    return new Typeface({ regular: await own('regular'), bold: await own('bold') })
  }

  width(text: string, weight: Weight): number {
    return this.wordsOf(text, weight).reduce((sum, { width }) => sum + width, 0)
  }

  missing(text: string): string[] {
    if (PLAIN.test(text)) return []
    return text.split(' ').flatMap((word) => (PLAIN.test(word) ? [] : this.missingFrom(word)))
  }

  /** From left to right. */
  pieces(text: string, weight: Weight): readonly Piece[] {
    const words = this.wordsOf(text, weight)
    return words.length === 1 ? words[0].pieces : words.flatMap(({ pieces }) => pieces)
  }

  /** Runs work on all the fonts. Ours are sound, so a failure is put down to the user's if there is one. */
  guard<T>(work: () => T): T {
    const [, extra] = this.faces.regular as [Face, Face?]
    return extra ? extra.guard(work) : work()
  }

  private missingFrom(word: string): string[] {
    if (this.faces.regular.some((face) => covers(face, word))) return []
    return graphemesOf(word).filter((grapheme) => !this.faceFor(grapheme, 'regular'))
  }

  private faceFor(text: string, weight: Weight): Face | undefined {
    return this.faces[weight].find((face) => covers(face, text))
  }

  private wordsOf(text: string, weight: Weight): Word[] {
    const known = this.words[weight].get(text)
    if (known) return [known]
    const words = text.split(/( )/).filter((word) => word !== '')
    const parts = !PLAIN.test(text) && hasBackwardLetters(text) ? visualOrder(words.flatMap(directedParts)) : words
    return parts.map((part) => this.words[weight].get(part) ?? this.setWord(part, weight))
  }

  private setWord(text: string, weight: Weight): Word {
    const whole = this.faceFor(text, weight)
    const runs: { face: Face; text: string }[] = []
    for (const grapheme of whole ? [text] : graphemesOf(text)) {
      const face = whole ?? this.faceFor(grapheme, weight)
      if (face && runs.at(-1)?.face === face) runs[runs.length - 1].text += grapheme
      else if (face) runs.push({ face, text: grapheme })
    }
    const pieces = runs.map((run) => ({ ...run, width: shape(run).advanceWidth / run.face.font.unitsPerEm }))
    const word = { pieces, width: pieces.reduce((sum, { width }) => sum + width, 0) }
    this.words[weight].set(text, word)
    return word
  }
}
