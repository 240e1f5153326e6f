import type { hints as english } from '../en/hints'
import type { Translation } from '../phrase'

const AND_MORE = '{cells.commas} et {moreCount: une autre|{moreCount} autres}'

export const hints: Translation<typeof english> = {
  'hint.look': 'Observez {cells: la case|les cases} {cells}.',
  'hint.look.more': `Observez les cases ${AND_MORE}.`,
  'hint.wrong': '{cells: La case {cells} est fausse|Les cases {cells} sont fausses}.',
  'hint.wrong.more': `Les cases ${AND_MORE} sont fausses.`,
  'hint.together': 'Les cases {cells} ne peuvent pas être toutes justes.',
  'hint.together.more': `Les cases ${AND_MORE} ne peuvent pas être toutes justes.`,

  'hint.ask': 'Indice',
  'hint.askTechnique': 'Quelle technique\u00a0?',
  'hint.askMove': 'Voir le coup',
  'hint.makeMove': 'Jouer le coup',
  'hint.takeBack': '{count: L’effacer|Les effacer}',
}
