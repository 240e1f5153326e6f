import type { cover as english } from '../en/cover'
import type { Translation } from '../phrase'

export const cover: Translation<typeof english> = {
  'cover.largePrint': 'Grote letters',
  'cover.badge.upper': '{count.grouped}',
  'cover.badge.lower': '{count: PUZZEL|PUZZELS}',

  'cover.back.difficulty': 'Niveau: {difficulties.lower}',
  'cover.back.difficulty.named': 'Niveau: {difficulties}',
  'cover.back.sizes': 'Roosters van {sizeNames}',
  'cover.back.sizeRange': 'Roosters van {smallest} tot {largest}',
  'cover.back.largePrint': 'Volledig in grote letters',
  'cover.back.unique': 'Elke puzzel heeft precies één oplossing',
  'cover.back.rules': 'Met spelregels voor beginners',
  'cover.back.techniques': 'Oplostechnieken in woord en beeld',
  'cover.back.solutions': 'Oplossingen achterin',
}
