/** How a date is worded, and the words of a daily block. */
export const dates = {
  // A language can choose by the day, as French does with `{day: 1er|{day}}`.
  'term.date': '{weekday} {day} {month} {year}',
  'term.date.short': '{weekday} {day} {month}',

  'term.weekday.1': 'Monday',
  'term.weekday.2': 'Tuesday',
  'term.weekday.3': 'Wednesday',
  'term.weekday.4': 'Thursday',
  'term.weekday.5': 'Friday',
  'term.weekday.6': 'Saturday',
  'term.weekday.7': 'Sunday',

  'term.month.1': 'January',
  'term.month.2': 'February',
  'term.month.3': 'March',
  'term.month.4': 'April',
  'term.month.5': 'May',
  'term.month.6': 'June',
  'term.month.7': 'July',
  'term.month.8': 'August',
  'term.month.9': 'September',
  'term.month.10': 'October',
  'term.month.11': 'November',
  'term.month.12': 'December',

  'daily.date': '{Date}',
  // The title of its file, where `heading` is the puzzle's kind or the user's own words.
  'daily.title': '{heading}, {date}',
  // Over a small grid, so it should be short.
  'daily.solution': 'Solution for {date.short}',
} as const
