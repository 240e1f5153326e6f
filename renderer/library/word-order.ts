/** Orders titles and names as a reader would: `Day 2` comes before `Day 10`. */
export const wordOrder = new Intl.Collator('en', { numeric: true })
