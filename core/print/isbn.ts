/** The number alone, with the user's own hyphens. */
export function bareIsbn(text: string): string {
  return text.replace(/^\s*ISBN(-1[03](?=[:\s]))?:?/i, '').trim()
}

const codeOf = (text: string) => bareIsbn(text).replace(/[\s\p{Pd}]/gu, '')

/** The same for all the ways to write one ISBN, the old one of 10 digits included. */
export function isbnKey(text: string): string {
  const code = codeOf(text)
  return (code.length === 10 ? `978${code}` : code).slice(0, -1)
}

/** What is wrong with an ISBN of 13 or 10 digits, as a lower-case clause. */
export function isbnFault(text: string): string | undefined {
  const code = codeOf(text)
  if (!/^(\d{13}|\d{9}[\dX])$/i.test(code)) return 'an ISBN has 13 digits, or 10 if it is an old one'
  const isOld = code.length === 10
  if (!isOld && !/^97[89]/.test(code)) return 'an ISBN of 13 digits starts with 978 or 979'
  const digits = Array.from(code.toUpperCase(), (digit) => (digit === 'X' ? 10 : Number(digit)))
  const sum = digits.reduce((total, digit, at) => total + digit * (isOld ? 10 - at : 1 + 2 * (at % 2)), 0)
  return sum % (isOld ? 11 : 10) === 0 ? undefined : 'its check digit does not match, so a digit is mistyped'
}
