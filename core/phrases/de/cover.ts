import type { cover as english } from '../en/cover'
import type { Translation } from '../phrase'

export const cover: Translation<typeof english> = {
  'cover.largePrint': 'Großdruck',
  'cover.badge.upper': '{count.grouped}',
  'cover.badge.lower': 'RÄTSEL',

  'cover.back.difficulty': 'Schwierigkeit: {difficulties.lower}',
  'cover.back.difficulty.named': 'Schwierigkeit: {difficulties}',
  'cover.back.sizes': 'Gitter in {sizeNames: der Größe|den Größen} {sizeNames}',
  'cover.back.sizeRange': 'Gitter von {smallest} bis {largest}',
  'cover.back.largePrint': 'Durchgehend in Großdruck',
  'cover.back.unique': 'Jedes Rätsel eindeutig lösbar',
  'cover.back.rules': 'Mit Anleitung für Einsteiger',
  'cover.back.techniques': 'Lösungstechniken mit Bildern erklärt',
  'cover.back.solutions': 'Alle Lösungen im Anhang',
}
