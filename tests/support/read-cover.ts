// Reads a cover back as a PDF viewer sees it: each word with its corners, its colour and the colour under it.
import { readFileSync } from 'node:fs'
import { getDocument, OPS, Util } from 'pdfjs-dist/legacy/build/pdf.mjs'

const hex = (bytes: Uint8Array) => `#${Buffer.from(bytes).toString('hex')}`

function isInside([x, y]: number[], polygon: number[][]) {
  const crossings = polygon.filter(([x1, y1], at) => {
    const [x2, y2] = polygon[(at + 1) % polygon.length]
    return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)
  })
  return crossings.length % 2 === 1
}

/** A curve is taken by its control points, which is near enough to say what lies on a disc. */
function polygonOf([kinds, numbers]: [number[], number[]], matrix: number[]) {
  const [x, y, width, height] = numbers
  const flat = kinds[0] === OPS.rectangle ? [x, y, x + width, y, x + width, y + height, x, y + height] : numbers
  return flat.flatMap((across, at) => (at % 2 ? [] : [Util.applyTransform([across, flat[at + 1]], matrix)]))
}

/** `file` is a path or the bytes. Lengths are in points from the top left corner. */
export async function readCover(file: string | Uint8Array) {
  const data = new Uint8Array(typeof file === 'string' ? readFileSync(file) : file)
  const raw = Buffer.from(data).toString('latin1')
  const document = await getDocument({ data, verbosity: 0, stopAtErrors: true, isEvalSupported: false }).promise
  const page = await document.getPage(1)
  const { width, height, transform } = page.getViewport({ scale: 1 })
  const { fnArray, argsArray } = await page.getOperatorList()
  const fills: { polygon: number[][]; colour?: string }[] = []
  const words: { text: string; size: number; corners: number[][]; colour: string; ground?: string }[] = []
  const colourAt = (point: number[]) => fills.findLast(({ polygon }) => isInside(point, polygon))?.colour
  const saved = []
  let state = { matrix: transform, textMatrix: [], size: 0, colour: '#000000', polygon: [] }
  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index]
    if (operator === OPS.save) saved.push({ ...state })
    else if (operator === OPS.restore) state = saved.pop()
    else if (operator === OPS.transform) state.matrix = Util.transform(state.matrix, args)
    else if (operator === OPS.setTextMatrix) state.textMatrix = args
    else if (operator === OPS.setFont) state.size = args[1]
    else if (operator === OPS.setFillRGBColor) state.colour = hex(args)
    else if (operator === OPS.constructPath) state.polygon = polygonOf(args, state.matrix)
    else if (operator === OPS.fill || operator === OPS.fillStroke) fills.push({ ...state })
    else if (operator === OPS.showText) {
      const { size, colour } = state
      const text = args[0].map((glyph) => glyph.unicode ?? '').join('')
      const advance = args[0].reduce((sum, glyph) => sum + (typeof glyph === 'number' ? -glyph : glyph.width), 0) / 1000
      const matrix = Util.transform(state.matrix, state.textMatrix)
      const at = (along: number, up: number) => Util.applyTransform([along * size, up * size], matrix)
      // Inter's ascent and descent.
      const corners = [0, advance].flatMap((along) => [at(along, 0.969), at(along, -0.242)])
      if (text.trim()) words.push({ text, size, corners, colour, ground: colourAt(at(advance / 2, 0.36)) })
    }
  }
  const image = argsArray[fnArray.indexOf(OPS.paintImageXObject)]
  /** Its `data` has red, green and blue for each pixel. */
  const picture = image && (await new Promise((found) => page.objs.get(image[0], found)))
  const pageCount = document.numPages
  await document.destroy()
  return {
    ...{ pageCount, width, height, words, colourAt, picture },
    text: words.map(({ text }) => text).join(' '),
    hasPicture: raw.includes('/Subtype /Image'),
    hasTransparency: /\/S?Mask|\/ExtGState/.test(raw),
  }
}
