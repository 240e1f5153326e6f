import { WHITE, type Colour, type Duotone } from '../../drawing/colour'
import { INK, type Box, type Figure, type Operation, type Weight } from '../../drawing/operations'
import { quote } from '../../grid/errors'
import { PRINT_LIMITS } from '../kdp'
import type { Align, Paragraph, Typesetter } from '../text'
import { inkOn, type Palette } from './palette'

/** Clockwise, about a point. */
export interface Turn {
  readonly degrees: number
  readonly x: number
  readonly y: number
}

/** A cover is a list of these, painted in order. */
export interface Layer<Drawn = Operation> extends Duotone {
  readonly operations: readonly Drawn[]
  readonly turn?: Turn
}

/** Where a turn takes each point, as the six numbers that PDF and the canvas both use. */
export function matrixOf({ degrees, x, y }: Turn = { degrees: 0, x: 0, y: 0 }) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y] as const
}

/** Words that are set as large as their room allows. */
export interface Lettering {
  readonly text: string
  readonly weight: Weight
  readonly largest: number
  /** The most that they take of their box's height. Without one they get what the others leave. */
  readonly share?: number
  /** It shrinks some way to stay on one line. */
  readonly single?: boolean
  /** Used only if it can be read on the ground. */
  readonly wish?: Colour
}

const SHRINK_STEP = 0.96
const leadingOf = ({ style }: Paragraph) => style.size * (style.size > 26 ? 1.08 : 1.3)
const heightOf = (paragraph: Paragraph) => paragraph.lines.length * leadingOf(paragraph)

/** Collects the layers of a cover. Words are set only in a colour that can be read on their ground. */
export class Artwork {
  readonly layers: Layer[] = []
  /** The starts of the texts that had no room, even in the smallest type. */
  readonly cut: string[] = []

  constructor(
    readonly type: Typesetter,
    readonly palette: Palette,
  ) {}

  add(layer: Layer): void {
    if (layer.operations.length > 0) this.layers.push(layer)
  }

  /** Boxes are rectangles, unless they say otherwise. */
  fill(colour: Colour, shapes: readonly (Box | Figure)[], turn?: Turn): void {
    const operations = shapes.map((shape): Figure => ({ type: 'rectangle', ...shape, fill: INK.full }))
    this.add({ ink: colour, paper: colour, operations, turn })
  }

  tonesOn(ground: Colour, wish: Colour = WHITE): Duotone {
    return { ink: inkOn(ground, wish, WHITE, this.palette.deep), paper: ground }
  }

  /** One under another, in the middle of the height of `box`. */
  letter(letterings: readonly Lettering[], box: Box, ground: Colour, align: Align = 'centre'): void {
    const shown = letterings.filter(({ text }) => text !== '')
    const gap = box.height * 0.05
    const fixed = shown.map((one) => (one.share ? this.fit(one, box.width, box.height * one.share) : undefined))
    const taken = fixed.reduce(
      (sum, paragraph) => sum + (paragraph ? heightOf(paragraph) : 0),
      gap * (shown.length - 1),
    )
    const paragraphs = shown.map((one, at) => fixed[at] ?? this.fit(one, box.width, box.height - taken))
    const total = paragraphs.reduce((sum, paragraph) => sum + heightOf(paragraph) + gap, -gap)
    const x = box.x + { left: 0, centre: box.width / 2, right: box.width }[align]
    let top = box.y + (box.height - total) / 2
    paragraphs.forEach((paragraph, at) => {
      const { lines, style } = paragraph
      const operations = lines.map((line, row) =>
        this.type.place(line, style, x, top + (row + 0.5) * leadingOf(paragraph), align),
      )
      this.add({ ...this.tonesOn(ground, shown[at].wish), operations })
      top += heightOf(paragraph) + gap
    })
  }

  private fit({ text, weight, largest, single }: Lettering, width: number, height: number): Paragraph {
    const { type } = this
    for (let size = largest; size > PRINT_LIMITS.type; size *= SHRINK_STEP) {
      const style = { size, weight, ink: INK.full }
      const paragraph = { lines: type.wrap(text, style, width), style }
      // A script without spaces has to break inside its words, but no other does so while it can still shrink.
      const whole = size < largest / 3 || text.split(' ').every((word) => type.width(word, style) <= width)
      if (single && paragraph.lines.length > 1 && size > Math.max(largest * 0.7, PRINT_LIMITS.type / SHRINK_STEP))
        continue
      if (whole && heightOf(paragraph) <= height) return type.balance(paragraph, width)
    }
    const style = { size: PRINT_LIMITS.type, weight, ink: INK.full }
    const lines = Math.max(1, Math.floor(height / leadingOf({ lines: [], style })))
    if (type.wrap(text, style, width).length > lines) this.cut.push(quote(text))
    return type.fit(text, style, width, lines, style.size)
  }
}
