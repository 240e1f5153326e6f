import { tokenColour } from '../../components/theme-colours'

export type Token = `--${string}`

/** Draws one cell. Places and lengths are shares of the cell's side. */
export class Pen {
  /** `side` is in device pixels, and leaves out the lines between cells. */
  constructor(
    private readonly context: OffscreenCanvasRenderingContext2D,
    readonly side: number,
    private readonly fontFamily: string,
  ) {
    context.textAlign = 'center'
  }

  fill(colour: Token, alpha = 1): void {
    this.square(colour, 1, 0.5, alpha)
  }

  /** `centre` is measured along the diagonal. */
  square(colour: Token, size: number, centre = 0.5, alpha = 1): void {
    const [start, length] = [centre - size / 2, size].map((share) => Math.round(share * this.side))
    this.use(colour, alpha).fillRect(start, start, length, length)
  }

  ring(colour: Token, size: number, centre = 0.5, alpha = 1): void {
    const context = this.use(colour, alpha)
    context.lineWidth = Math.max(1, this.side * 0.04)
    context.beginPath()
    context.arc(centre * this.side, centre * this.side, (size * this.side) / 2, 0, 2 * Math.PI)
    context.stroke()
  }

  text(text: string, colour: Token, size: number, weight: number, centre = 0.5, alpha = 1): void {
    const context = this.use(colour, alpha)
    context.font = `${weight} ${size * this.side}px ${this.fontFamily}`
    context.fillText(text, centre * this.side, Math.round((centre + size * 0.36) * this.side))
  }

  frame(colour: Token, thickness: number, dashed = false): void {
    const context = this.use(colour, 1)
    const width = (context.lineWidth = Math.max(1, Math.round(thickness * this.side)))
    context.setLineDash(dashed ? [this.side / 9, this.side / 11] : [])
    context.strokeRect(width / 2, width / 2, this.side - width, this.side - width)
    context.setLineDash([])
  }

  /** `corners` lists x and y by turns. */
  polygon(colour: Token, corners: readonly number[], alpha = 1): void {
    this.trace(corners)
    this.use(colour, alpha).fill()
  }

  /** An outline of core/drawing/shapes.ts. `hole` is the share of its width that a round hole in its middle takes. */
  shape(colour: Token, corners: readonly number[], size: number, centre = 0.5, alpha = 1, hole = 0): void {
    const context = this.use(colour, alpha)
    const [middle, radius] = [centre * this.side, (hole * size * this.side) / 2]
    this.trace(corners.map((share) => centre + (share - 0.5) * size))
    context.moveTo(middle + radius, middle)
    context.arc(middle, middle, radius, 0, 2 * Math.PI)
    context.fill('evenodd')
  }

  private trace(corners: readonly number[]): void {
    this.context.beginPath()
    for (let at = 0; at < corners.length; at += 2) {
      this.context.lineTo(corners[at] * this.side, corners[at + 1] * this.side)
    }
  }

  private use(colour: Token, alpha: number): OffscreenCanvasRenderingContext2D {
    this.context.fillStyle = this.context.strokeStyle = tokenColour(colour)
    this.context.globalAlpha = alpha
    return this.context
  }
}
