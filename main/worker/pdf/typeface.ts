import type { Font, GlyphRun } from 'fontkit'
import { CAP_HEIGHT, type Measure, type Weight } from '../../../core/drawing/operations'
import { graphemesOf } from '../../../core/print/text'
import { runsOf, type Direction, type Run } from './direction'
import { blamingFont, openFont, type FontFile } from './font-file'

export interface FontFiles extends Readonly<Record<Weight, FontFile>> {
  /** The user's, for what the others lack. */
  readonly extra?: FontFile
  readonly extraBold?: FontFile
  /** The user's come first, and the others supply what those lack. */
  readonly throughout?: boolean
}

export interface Face {
  readonly font: Font
  /** The size that it is set at, as a multiple of the type size. */
  readonly zoom: number
  /** Runs work on `font`, and names its file if that fails. */
  guard<T>(work: () => T): T
  /** A new object each time, because the shaper writes to it. */
  features(): Record<string, boolean>
}

/** Text that one face sets in one go. The same text gives the same object, so it can key a cache. */
export interface Piece extends Run {
  readonly face: Face
  /** At a size of one point. */
  readonly width: number
}

interface Word {
  readonly pieces: readonly Piece[]
  readonly width: number
}

const MOST_ZOOM = 1.15
const JOINERS = /\u200c|\u200d/g
const PLAIN = /^[ -~]*$/

/** Left to itself, the shaper would go by the script, and turn Arabic digits round with the letters. */
export function shape({ face, text, direction }: Omit<Piece, 'width'>): GlyphRun {
  return face.guard(() => face.font.layout(text, face.features(), undefined, undefined, direction))
}

function covers({ font, guard }: Face, text: string): boolean {
  const has = (character: string) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)
  return guard(() => Array.from(text.replace(JOINERS, '')).every(has))
}

/** The layout counts on capitals and digits of Inter's height, and many a book face has smaller ones. */
function enlarged(face: Face): Face {
  const height = face.guard(() => face.font.capHeight / face.font.unitsPerEm) || CAP_HEIGHT
  return { ...face, zoom: Math.min(MOST_ZOOM, Math.max(1, CAP_HEIGHT / height)) }
}

/** The fonts of a book as one. Layout, preview and PDF all take their pieces from here, so they cannot disagree. */
export class Typeface implements Measure {
  private readonly words: Record<Direction, Record<Weight, Map<string, Word>>> = {
    ltr: { regular: new Map(), bold: new Map() },
    rtl: { regular: new Map(), bold: new Map() },
  }

  private constructor(private readonly faces: Record<Weight, readonly Face[]>) {}

  static async open(files: FontFiles): Promise<Typeface> {
    const faceOf = async (file: FontFile, features: Record<string, boolean>): Promise<Face> => ({
      font: await openFont(file),
      zoom: 1,
      guard: (work) => blamingFont(file.name, work),
      features: () => ({ ...features }),
    })
    const usersFace = async (file?: FontFile) => {
      if (!file) return []
      // Old-style figures would not sit in the middle of their cells.
      return [files.throughout ? enlarged(await faceOf(file, { lnum: true })) : await faceOf(file, {})]
    }
    const [extra, extraBold] = [await usersFace(files.extra), await usersFace(files.extraBold)]
    const facesFor = async (weight: Weight, users: Face[]) => {
      // Inter's contextual forms would turn "->" into an arrow and "2x3" into a product.
      const own = await faceOf(files[weight], { calt: false })
      return files.throughout ? [...users, own] : [own, ...users]
    }
    return new Typeface({
      regular: await facesFor('regular', extra),
      bold: await facesFor('bold', [...extraBold, ...extra]),
    })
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

  private missingFrom(word: string): string[] {
    if (this.faces.regular.some((face) => covers(face, word))) return []
    return graphemesOf(word).filter((grapheme) => !this.faceFor(grapheme, 'regular'))
  }

  private faceFor(text: string, weight: Weight): Face | undefined {
    return this.faces[weight].find((face) => covers(face, text))
  }

  private wordsOf(text: string, weight: Weight): Word[] {
    const known = PLAIN.test(text) && this.words.ltr[weight].get(text)
    if (known) return [known]
    return runsOf(text).map((run) => this.words[run.direction][weight].get(run.text) ?? this.setWord(run, weight))
  }

  private setWord({ text, direction }: Run, weight: Weight): Word {
    const whole = this.faceFor(text, weight)
    const runs: { face: Face; text: string; direction: Direction }[] = []
    for (const grapheme of whole ? [text] : graphemesOf(text)) {
      const face = whole ?? this.faceFor(grapheme, weight)
      if (face && runs.at(-1)?.face === face) runs[runs.length - 1].text += grapheme
      else if (face) runs.push({ face, text: grapheme, direction })
    }
    if (direction === 'rtl') runs.reverse()
    const pieces = runs.map((run) => ({
      ...run,
      width: (shape(run).advanceWidth * run.face.zoom) / run.face.font.unitsPerEm,
    }))
    const word = { pieces, width: pieces.reduce((sum, { width }) => sum + width, 0) }
    this.words[direction][weight].set(text, word)
    return word
  }
}
