/** A bound book's cover, beside the title and the summary that it shares with the title page. */
export const cover = {
  'cover.largePrint': 'Large print',
  // The two lines of a round badge.
  'cover.badge.upper': '{count.grouped}',
  'cover.badge.lower': '{count: PUZZLE|PUZZLES}',

  'cover.back.difficulty': 'Difficulty: {difficulties.lower}',
  'cover.back.difficulty.named': 'Difficulty: {difficulties}',
  'cover.back.sizes': '{sizeNames} grids',
  'cover.back.sizeRange': 'Grids from {smallest} to {largest}',
  'cover.back.largePrint': 'Large print throughout',
  'cover.back.unique': 'Exactly one solution to every puzzle',
  'cover.back.rules': 'The rules, for those who are new to them',
  'cover.back.techniques': 'Solving techniques, each with a picture',
  'cover.back.solutions': 'Solutions at the back',
} as const
