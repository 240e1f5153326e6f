/** What a hint says besides a technique's own phrases. {moreCount} cells are too many to name. */
export const hints = {
  'hint.look': 'Look at {cells}.',
  'hint.look.more': 'Look at {cells.commas} and {moreCount} more.',
  'hint.wrong': 'The {cells: entry in {cells} is|entries in {cells} are} wrong.',
  'hint.wrong.more': 'The entries in {cells.commas} and {moreCount} more are wrong.',
  'hint.together': 'The entries in {cells} cannot all be right.',
  'hint.together.more': 'The entries in {cells.commas} and {moreCount} more cannot all be right.',

  // The one button, which asks for a hint and then leads through it.
  'hint.ask': 'Hint',
  'hint.askTechnique': 'Which technique?',
  'hint.askMove': 'Show the move',
  'hint.makeMove': 'Make the move',
  'hint.takeBack': 'Take {count: it|them} back',
} as const
