export const rules = {
  'violation.balance': '{Line} has {count} {symbol.plural}, but room for only {roomCount}',
} as const
