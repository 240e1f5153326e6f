// A font in a PDF, as a subset with two-byte codes (ISO 32000, 9.7). pdfkit embeds fonts only for its own text calls,
// which take no direction and spend ten operators on each digit.
import { createHash } from 'node:crypto'
import type { Glyph, Subset } from 'fontkit'
import type { Encoded } from './pdf-content'
import { shape, type Face, type Piece } from './typeface'

/** A PDF measures glyphs in thousandths of the type size. */
const EM = 1000
const SYMBOLIC_FLAG = 4
const MOST_CODES_A_BLOCK = 100

const hex = (code: number) => code.toString(16).padStart(4, '0')

/** Lets a reader copy and search the text. */
function toUnicodeMap(glyphs: readonly Glyph[]): string {
  const entries = glyphs.flatMap(({ codePoints }, code) => {
    const text = Buffer.from(String.fromCodePoint(...codePoints), 'utf16le').swap16()
    return text.length > 0 ? `<${hex(code)}> <${text.toString('hex')}>` : []
  })
  const blocks = Array.from({ length: Math.ceil(entries.length / MOST_CODES_A_BLOCK) }, (_, at) =>
    entries.slice(at * MOST_CODES_A_BLOCK, (at + 1) * MOST_CODES_A_BLOCK),
  )
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks.flatMap((block) => [`${block.length} beginbfchar`, ...block, 'endbfchar']),
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n')
}

export class EmbeddedFont {
  /** For the resources of each page that uses the font. */
  readonly reference: PDFKit.PDFKitReference
  private readonly subset: Subset
  /** By their codes. A subset starts with the box for a missing glyph, and numbers the others as they come. */
  private readonly glyphs: Glyph[]
  private readonly codes = new Map([[0, 0]])
  private readonly scale: number

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly face: Face,
    readonly name: string,
  ) {
    this.reference = document.ref({ Type: 'Font', Subtype: 'Type0', Encoding: 'Identity-H' })
    this.subset = face.font.createSubset()
    this.glyphs = [face.font.getGlyph(0)]
    this.scale = EM / face.font.unitsPerEm
  }

  encode(piece: Piece): Encoded {
    const { glyphs, positions } = shape(piece)
    const { unitsPerEm } = this.face.font
    const runs: { x: number; y: number; items: string }[] = []
    let pen = 0
    let joins = false
    positions.forEach(({ xAdvance, xOffset, yOffset }, index) => {
      const onBaseline = xOffset === 0 && yOffset === 0
      if (!joins || !onBaseline) runs.push({ x: (pen + xOffset) / unitsPerEm, y: yOffset / unitsPerEm, items: '' })
      const kerning = Math.round((glyphs[index].advanceWidth - xAdvance) * this.scale * 10) / 10
      runs[runs.length - 1].items += `<${hex(this.codeOf(glyphs[index]))}>${kerning || ''}`
      pen += xAdvance
      joins = onBaseline
    })
    return {
      font: this.name,
      runs: runs.map(({ x, y, items }) => ({ x, y, array: `[${items.replaceAll('><', '')}]` })),
    }
  }

  /** Writes the glyphs that were encoded. */
  end(): void {
    const { font } = this.face
    const { scale } = this
    const program = this.subset.encode()
    // Bare CFF data opens with its version, which is 1; no TrueType file does.
    const isCff = program[0] === 1
    const digest = createHash('sha256').update(program).digest().subarray(0, 6)
    const name = `${String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)))}+${font.postscriptName}`
    const { minX, minY, maxX, maxY } = font.bbox
    const descriptor = this.write({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: SYMBOLIC_FLAG,
      FontBBox: [minX, minY, maxX, maxY].map((length) => length * scale),
      ItalicAngle: font.italicAngle,
      Ascent: font.ascent * scale,
      Descent: font.descent * scale,
      CapHeight: (font.capHeight || font.ascent) * scale,
      StemV: 0,
      ...(isCff
        ? { FontFile3: this.write({ Subtype: 'CIDFontType0C' }, program) }
        : { FontFile2: this.write({ Length1: program.length }, program) }),
    })
    const descendant = this.write({
      Type: 'Font',
      ...(isCff ? { Subtype: 'CIDFontType0' } : { Subtype: 'CIDFontType2', CIDToGIDMap: 'Identity' }),
      BaseFont: name,
      // pdfkit writes a plain string as a name, and a boxed one as text.
      CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      W: [0, this.glyphs.map(({ advanceWidth }) => advanceWidth * scale)],
    })
    const ToUnicode = this.write({}, Buffer.from(toUnicodeMap(this.glyphs)))
    Object.assign(this.reference.data, { BaseFont: name, DescendantFonts: [descendant], ToUnicode })
    this.reference.end(undefined)
  }

  private codeOf(glyph: Glyph): number {
    const code = this.codes.get(glyph.id) ?? this.glyphs.push(glyph) - 1
    this.codes.set(glyph.id, code)
    this.subset.includeGlyph(glyph)
    return code
  }

  private write(dictionary: object, stream?: Uint8Array): PDFKit.PDFKitReference {
    const reference = this.document.ref(dictionary)
    reference.end(stream)
    return reference
  }
}
