// What the `ignore` option and the `--ignore` flag leave out.
import { isMeantAsSignature, parseTarget } from '../../contracts/signatures/parse.js'
import { printTarget } from '../../contracts/signatures/signature.js'

/** Subjects, members as `Subject#member`, and stipulated texts, or patterns for them. */
export type Ignored = readonly (string | RegExp)[]

/** `text` is a signature or a free text. */
export function isIgnored(ignore: Ignored, text: string): boolean {
  if (ignore.length === 0) return false
  const target = isMeantAsSignature(text) ? parseTarget(text) : undefined
  const name = target?.subject ?? text
  // As the report prints it, and plainly: without quotes, `get` or `set`.
  const members = target ? [printTarget(target), `${name}${target.isStatic ? '.' : '#'}${target.key}`] : []
  return ignore.some((pattern) =>
    typeof pattern === 'string'
      ? pattern === name || members.includes(pattern)
      : // `/Logger$/` means subjects, and not `App#getLogger`.
        (pattern.source.includes('#') ? [name, ...members] : [name]).some((one) => one.search(pattern) >= 0),
  )
}
