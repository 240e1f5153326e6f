import type { Font } from 'fontkit'
import { InputError, messageOf } from '../../../core/grid/errors'

export interface FontFile {
  /** For messages. */
  readonly name: string
  readonly bytes: Uint8Array
}

type Extent = Record<'offset' | 'length', number>

const DAMAGED = 'it is damaged or cut short'

/** Runs `use`, blaming the file for whatever the font library throws. */
export function blamingFont<T>(name: string, use: () => T): T {
  try {
    return use()
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`Cannot use the font ${name}: ${DAMAGED} (${messageOf(error)})`)
  }
}

function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4))
}

function refusalOf(font: Font, fileSize: number): string | undefined {
  const { tables } = (font as Font & { directory: { tables: Record<string, Extent> } }).directory
  // The font library reads a table that is not all there as one that is absent.
  if (Object.values(tables).some(({ offset, length }) => offset + length > fileSize)) return DAMAGED
  if (!('glyf' in tables || 'CFF ' in tables) || 'COLR' in tables || 'sbix' in tables) {
    return 'it has no plain outlines that a PDF can embed, as with a colour or bitmap font'
  }
  const rights = (font['OS/2'] as Font['OS/2'] | undefined)?.fsType
  const allowed = !rights || (!rights.bitmapOnly && (!rights.noEmbedding || rights.viewOnly || rights.editable))
  return allowed ? undefined : 'its licence flags forbid embedding it'
}

/** A TrueType or OpenType font that is fit to embed. Of a collection, the first. */
export async function openFont({ name, bytes }: FontFile): Promise<Font> {
  // An ES module, which the Node of older Electrons cannot `require`.
  const { create } = await import('fontkit')
  const refuse = (reason: string) => new InputError(`Cannot use the font ${name}: ${reason}`)
  if (signatureOf(bytes).startsWith('wOF')) throw refuse('it is a web font; choose its .ttf or .otf version')
  if (!['\0\x01\0\0', 'true', 'OTTO', 'ttcf'].includes(signatureOf(bytes))) {
    throw refuse('it is not a TrueType or OpenType font (.ttf, .otf or .ttc)')
  }
  return blamingFont(name, () => {
    const opened = create(bytes)
    const font = 'fonts' in opened ? opened.fonts[0] : opened
    const refusal = refusalOf(font, bytes.length)
    if (refusal) throw refuse(refusal)
    // Tables are read on first use, so try those that embedding needs.
    font.hasGlyphForCodePoint(0x20)
    font.createSubset().encode()
    // pdfkit writes the name into the file unescaped.
    const value = font.postscriptName?.replace(/[^\w.-]/g, '') || 'Unnamed'
    return Object.defineProperty(font, 'postscriptName', { value })
  })
}
