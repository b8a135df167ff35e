/** Where the errors of `misplaced.ts` must start, as the compiler prints them. */
export function markedPlaces(source) {
  const MARK = '/* here */ '
  return source.split('\n').flatMap((line, index) => {
    const at = line.indexOf(MARK)
    return at < 0 ? [] : [`misplaced.ts(${index + 1},${at + MARK.length + 1})`]
  })
}
