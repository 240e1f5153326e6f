import type { hints as english } from '../en/hints'
import type { Translation } from '../phrase'

const MANY = '{cells.commas} und {moreCount: einem weiteren Feld|{moreCount} weiteren Feldern}'

export const hints: Translation<typeof english> = {
  'hint.look': 'Sehen Sie sich {cells} an.',
  'hint.look.more': 'Sehen Sie sich {cells.commas} und {moreCount: ein weiteres Feld|{moreCount} weitere Felder} an.',
  'hint.wrong': '{cells: Der Eintrag in {cells} ist|Die Einträge in {cells} sind} falsch.',
  'hint.wrong.more': `Die Einträge in ${MANY} sind falsch.`,
  'hint.together': 'Die Einträge in {cells} können nicht zugleich stimmen.',
  'hint.together.more': `Die Einträge in ${MANY} können nicht alle stimmen.`,

  'hint.ask': 'Tipp',
  'hint.askTechnique': 'Welche Technik?',
  'hint.askMove': 'Zug zeigen',
  'hint.makeMove': 'Zug ausführen',
  'hint.takeBack': 'Zurücknehmen',
}
