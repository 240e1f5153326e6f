/** What `explain` prints around its steps. A verdict follows a colon in the middle of a line, and has no full stop. */
export const explain = {
  'explain.heading': '{id} ({kind} {size}): {verdict}',

  'explain.unique': 'unique, grade {grade.decimal} ({band}), needs {technique}, score {scoreNumber}',
  'explain.unique.search': 'unique, grade {grade.decimal} ({band}), needs a search, score {scoreNumber}',
  'explain.unique.noStep': 'unique, grade {grade.decimal} ({band}), needs no step, score {scoreNumber}',
  'explain.unique.unrated': 'unique, but the time ran out while rating it',
  'explain.several': 'several solutions; {cell} can go either way',
  'explain.outOfTime': 'out of time before the solutions were counted',

  'explain.none': 'no solution',
  'explain.none.size': 'no solution; no grid of this size can keep these rules, whatever its clues',
  'explain.none.broken': 'no solution; {violation.lower} ({clueNames})',
  'explain.none.clues': 'no solution; {count.grouped} {count: clue|clues} cannot all hold: {clueNames}',
  // Among {clueNames}, beside cells.
  'explain.clue.sign': 'the sign between {cell} and {otherCell}',
  'explain.clue.more': '{count} more',

  'explain.step': '{technique}: {reason}',
  // In brackets after a reason.
  'explain.decides.shaded': '{cells.commas}: shaded',
  'explain.decides.unshaded': '{cells.commas}: unshaded',
  'explain.decides.symbol': '{cells.commas}: {symbol}',
  'explain.decides.both': '{first}; {second}',
  'explain.left.search': 'That leaves {count.grouped} {count: cell that needs|cells that need} a search.',
  'explain.left.open': 'That leaves {count.grouped} {count: cell|cells} that no technique decides.',
} as const
