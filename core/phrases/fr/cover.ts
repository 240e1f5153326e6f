import type { cover as english } from '../en/cover'
import type { Translation } from '../phrase'

export const cover: Translation<typeof english> = {
  'cover.largePrint': 'Gros caractères',
  'cover.badge.upper': '{count.grouped}',
  'cover.badge.lower': '{count: GRILLE|GRILLES}',

  'cover.back.difficulty': 'Niveau\u00a0: {difficulties.lower}',
  'cover.back.difficulty.named': 'Niveau\u00a0: {difficulties}',
  'cover.back.sizes': 'Grilles {sizeNames}',
  'cover.back.sizeRange': 'Grilles du {smallest} au {largest}',
  'cover.back.largePrint': 'Entièrement en gros caractères',
  'cover.back.unique': 'Une seule solution par grille',
  'cover.back.rules': 'Les règles, pour bien débuter',
  'cover.back.techniques': 'Les techniques de résolution en images',
  'cover.back.solutions': 'Les solutions en fin d’ouvrage',
}
