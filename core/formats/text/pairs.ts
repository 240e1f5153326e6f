// Which of two symbols is Binairo's 0, and which its 1.
import { isBlank, isMarkedNumber } from './cells'

export const ONE_AND_TWO = ['1', '2']
const CHARACTERS = '0x wb sm ft ○● ◯● ⚪⚫ ⬜⬛ □■ ☀🌙 🌞🌙 ☀☾'.split(' ').map((pair) => Array.from(pair))
const WORDS = ['white black', 'sun moon', 'false true', 'zero one'].map((pair) => pair.split(' '))
/** The usual ones, 0 first. One symbol is enough to tell these. */
export const PAIRS: readonly (readonly string[])[] = [['0', '1'], ['o', 'x'], ONE_AND_TWO, ...CHARACTERS, ...WORDS]

export function isUsualPair(pair: readonly string[]): boolean {
  return PAIRS.includes(pair)
}

/** Any two symbols will do. The light one, or else the first in the alphabet, is 0. */
export function pairOf(symbols: readonly string[]): readonly string[] | undefined {
  const usual = PAIRS.find((pair) => symbols.every((symbol) => pair.includes(symbol)))
  if (usual ?? (symbols.length !== 2 || symbols.some((symbol) => symbol === '=' || isMarkedNumber(symbol))))
    return usual
  const leaning = (symbol: string) =>
    PAIRS.find((pair) => pair.includes(symbol))?.indexOf(symbol) ?? (isBlank(symbol) ? 0 : 0.5)
  return symbols.toSorted().sort((a, b) => leaning(a) - leaning(b))
}
