import type { dates as english } from '../en/dates'
import type { Translation } from '../phrase'

export const dates: Translation<typeof english> = {
  'term.date': '{weekday}, {day}. {month} {year}',
  'term.date.short': '{weekday}, {day}. {month}',
  'term.date.brief': '{day}. {month}',

  'term.weekday.1': 'Montag',
  'term.weekday.2': 'Dienstag',
  'term.weekday.3': 'Mittwoch',
  'term.weekday.4': 'Donnerstag',
  'term.weekday.5': 'Freitag',
  'term.weekday.6': 'Samstag',
  'term.weekday.7': 'Sonntag',

  'term.month.1': 'Januar',
  'term.month.2': 'Februar',
  'term.month.3': 'März',
  'term.month.4': 'April',
  'term.month.5': 'Mai',
  'term.month.6': 'Juni',
  'term.month.7': 'Juli',
  'term.month.8': 'August',
  'term.month.9': 'September',
  'term.month.10': 'Oktober',
  'term.month.11': 'November',
  'term.month.12': 'Dezember',

  'daily.date': '{Date}',
  'daily.title': '{heading} – {date}',
  'daily.solution': 'Lösung vom {date.brief}',
}
