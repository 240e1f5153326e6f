import type { dates as english } from '../en/dates'
import type { Translation } from '../phrase'

export const dates: Translation<typeof english> = {
  'term.date': '{weekday} {day: 1er|{day}} {month} {year}',
  'term.date.short': '{weekday} {day: 1er|{day}} {month}',

  'term.weekday.1': 'lundi',
  'term.weekday.2': 'mardi',
  'term.weekday.3': 'mercredi',
  'term.weekday.4': 'jeudi',
  'term.weekday.5': 'vendredi',
  'term.weekday.6': 'samedi',
  'term.weekday.7': 'dimanche',

  'term.month.1': 'janvier',
  'term.month.2': 'février',
  'term.month.3': 'mars',
  'term.month.4': 'avril',
  'term.month.5': 'mai',
  'term.month.6': 'juin',
  'term.month.7': 'juillet',
  'term.month.8': 'août',
  'term.month.9': 'septembre',
  'term.month.10': 'octobre',
  'term.month.11': 'novembre',
  'term.month.12': 'décembre',

  'daily.date': '{Date}',
  'daily.title': '{heading}, {date}',
  'daily.solution': 'Solution du {date.short}',
}
