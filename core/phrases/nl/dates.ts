import type { dates as english } from '../en/dates'
import type { Translation } from '../phrase'

export const dates: Translation<typeof english> = {
  'term.date': '{weekday} {day} {month} {year}',
  'term.date.short': '{weekday} {day} {month}',

  'term.weekday.1': 'maandag',
  'term.weekday.2': 'dinsdag',
  'term.weekday.3': 'woensdag',
  'term.weekday.4': 'donderdag',
  'term.weekday.5': 'vrijdag',
  'term.weekday.6': 'zaterdag',
  'term.weekday.7': 'zondag',

  'term.month.1': 'januari',
  'term.month.2': 'februari',
  'term.month.3': 'maart',
  'term.month.4': 'april',
  'term.month.5': 'mei',
  'term.month.6': 'juni',
  'term.month.7': 'juli',
  'term.month.8': 'augustus',
  'term.month.9': 'september',
  'term.month.10': 'oktober',
  'term.month.11': 'november',
  'term.month.12': 'december',

  'daily.date': '{Date}',
  'daily.title': '{heading}, {date}',
  'daily.solution': 'Oplossing {date.short}',
}
