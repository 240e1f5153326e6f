import { CAP_HEIGHT, type Measure, type Text, type TextStyle } from '../drawing/operations'

export type Align = 'left' | 'centre' | 'right'

export interface Paragraph {
  readonly lines: readonly string[]
  readonly style: TextStyle
}

const ALIGN_SHARE = { left: 0, centre: 0.5, right: 1 }
const SHRINK_STEP = 0.92
/** Made when first needed, since the window loads this file at its start. */
const segmenters: { grapheme?: Intl.Segmenter; word?: Intl.Segmenter } = {}
/** Scripts that put no spaces between their words. */
const UNSPACED =
  /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u

function segments(text: string, granularity: keyof typeof segmenters): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity })).segment(text)
}

export function graphemesOf(text: string): string[] {
  return Array.from(segments(text, 'grapheme'), ({ segment }) => segment)
}

/** The words that the platform finds in text without spaces, each with its punctuation. */
function wordsIn(text: string): string[] {
  const words: string[] = []
  for (const { segment } of segments(text, 'word')) {
    const last = words.at(-1)
    const joins = last && (/^[\p{Pe}\p{Pf}\p{Po}]/u.test(segment) || /[\p{Ps}\p{Pi}]$/u.test(last))
    if (joins) words[words.length - 1] += segment
    else words.push(segment)
  }
  return words
}

/** French sets a no-break space inside its quotes, and before these marks. */
const FRENCH_SPACE = /«[\u00a0\u202f]|[\u00a0\u202f][»:;?!]/

/** A user's text as one line. Controls become spaces; invisible marks go, but for the joiners that some scripts need. */
export function plainText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/(?!\u200c|\u200d)[\p{Default_Ignorable_Code_Point}\p{Cs}]/gu, '')
    .replace(/[\p{Cc}\s]+/gu, (gap, at: number, all: string) =>
      gap.length === 1 && FRENCH_SPACE.test(all.slice(Math.max(0, at - 1), at + 2)) ? '\u00a0' : ' ',
    )
    .trim()
}

/** Those of `labels` that are there, with a raised dot between them. */
export function inOneLine(labels: readonly (string | false)[]): string {
  return labels.filter(Boolean).join(' · ')
}

export function lineHeight({ size }: TextStyle): number {
  return size * (size > 24 ? 1.24 : 1.4)
}

/** Whether fitting `text` into the paragraph had to cut it short. */
export function isCut({ lines }: Paragraph, text: string): boolean {
  return lines.at(-1)?.endsWith('…') === true && !text.endsWith('…')
}

export function heightOf({ lines, style }: Paragraph): number {
  return lines.length * lineHeight(style)
}

/** Breaks and places text. */
export class Typesetter {
  constructor(private readonly measure: Measure) {}

  width(text: string, { size, weight }: TextStyle): number {
    return this.measure.width(text, weight) * size
  }

  /** Breaks at spaces, and between them only where a line is too narrow. The first line starts `taken` points in. */
  wrap(text: string, style: TextStyle, width: number, taken = 0): string[] {
    const lines: string[] = taken > 0 ? [''] : []
    const space = this.width(' ', style)
    let used = taken > 0 ? taken : Infinity
    for (const word of text.split(' ')) {
      if (word === '') continue
      const parts = this.width(word, style) > width ? this.breakWord(word, style, width) : [word]
      for (const part of parts) {
        const partWidth = this.width(part, style)
        used += space + partWidth
        if (used <= width && part === parts[0]) lines[lines.length - 1] += ` ${part}`
        else {
          lines.push(part)
          used = partWidth
        }
      }
    }
    return lines
  }

  /** Wraps into `maxLines`, shrinking as far as `smallest` to get there or to keep words whole, and then cutting. */
  fit(text: string, style: TextStyle, width: number, maxLines: number, smallest: number): Paragraph {
    const widestWord = Math.max(...text.split(' ').map((word) => this.width(word, style)))
    const wholeWordsAt = (0.999 * style.size * width) / widestWord
    let size = wholeWordsAt < style.size / 2 ? style.size : Math.min(style.size, Math.max(smallest, wholeWordsAt))
    for (; ; size = Math.max(smallest, size * SHRINK_STEP)) {
      const sized = { ...style, size }
      const lines = this.wrap(text, sized, width)
      if (lines.length <= maxLines) return { lines, style: sized }
      if (size > smallest) continue
      const last = this.breakWord(lines[maxLines - 1], sized, width - this.width('…', sized))[0]
      return { lines: [...lines.slice(0, maxLines - 1), `${last.trimEnd()}…`], style: sized }
    }
  }

  /** The same number of lines, as even in length as they can be. */
  balance(paragraph: Paragraph, width: number): Paragraph {
    const { style } = paragraph
    const text = paragraph.lines.join(' ')
    const words = text.split(' ').length
    let { lines } = paragraph
    for (let share = 0.96; share > 0.4 && lines.length > 1; share -= 0.04) {
      const narrower = this.wrap(text, style, width * share)
      if (narrower.length > lines.length || narrower.join(' ').split(' ').length > words) break
      lines = narrower
    }
    return { lines, style }
  }

  /** One line whose digits and capitals are centred on `middle`. */
  place(text: string, style: TextStyle, x: number, middle: number, align: Align = 'left'): Text {
    const left = align === 'left' ? x : x - this.width(text, style) * ALIGN_SHARE[align]
    return { type: 'text', text, x: left, y: middle + (style.size * CAP_HEIGHT) / 2, style }
  }

  paragraph({ lines, style }: Paragraph, x: number, top: number, align: Align = 'left'): Text[] {
    return lines.map((line, index) => this.place(line, style, x, top + (index + 0.5) * lineHeight(style), align))
  }

  private breakWord(word: string, style: TextStyle, width: number): string[] {
    const parts = ['']
    let used = 0
    // Kerning can widen a pair a little.
    const widthOf = (text: string) => this.width(text, style) * 1.03
    const units = UNSPACED.test(word)
      ? wordsIn(word).flatMap((one) => (widthOf(one) > width ? graphemesOf(one) : one))
      : graphemesOf(word)
    for (const unit of units) {
      const advance = widthOf(unit)
      if (used > 0 && used + advance > width) {
        parts.push('')
        used = 0
      }
      parts[parts.length - 1] += unit
      used += advance
    }
    return parts
  }
}
