import type { hints as english } from '../en/hints'
import type { Translation } from '../phrase'

const AND_MORE = '{cells.commas} en nog {moreCount} {moreCount: vakje|vakjes}'

export const hints: Translation<typeof english> = {
  'hint.look': 'Kijk naar {cells}.',
  'hint.look.more': `Kijk naar ${AND_MORE}.`,
  'hint.wrong': 'Wat je in {cells} hebt ingevuld, klopt niet.',
  'hint.wrong.more': `Wat je in ${AND_MORE} hebt ingevuld, klopt niet.`,
  'hint.together': 'Wat je in {cells} hebt ingevuld, kan niet allemaal kloppen.',
  'hint.together.more': `Wat je in ${AND_MORE} hebt ingevuld, kan niet allemaal kloppen.`,

  'hint.ask': 'Hint',
  'hint.askTechnique': 'Welke techniek?',
  'hint.askMove': 'Toon de zet',
  'hint.makeMove': 'Doe de zet',
  'hint.takeBack': 'Wis {count: dit vakje|deze vakjes}',
}
