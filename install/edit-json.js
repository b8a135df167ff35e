// Sets one value in the text of a package.json, and leaves all else as it is. "npm install <name>" would print the
// whole file anew, and move a package from "dependencies" to "devDependencies".

/**
 * @param {string} text Valid JSON, with an object at the top.
 * @param {string} section Such as `devDependencies`. It is added if it is missing.
 * @param {string} name
 * @param {string} value
 * @returns {string}
 */
export function setDependency(text, section, name, value) {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  /** @param {number} depth */
  const lineAt = (depth) => newline + indent.repeat(depth)

  const top = objectAt(text, text.indexOf('{'))
  const found = top.members.find(({ key }) => key === section)
  if (!found) {
    return setDependency(insert(text, top, undefined, `"${section}": {}`, lineAt, 1), section, name, value)
  }
  const object = objectAt(text, found.valueStart)
  const old = object.members.find(({ key }) => key === name)
  if (old) return text.slice(0, old.valueStart) + JSON.stringify(value) + text.slice(old.end)
  const next = object.members.find(({ key }) => key > name)
  return insert(text, object, next, `"${name}": ${JSON.stringify(value)}`, lineAt, 2)
}

/**
 * @typedef {{ key: string, start: number, valueStart: number, end: number }} Member
 * @typedef {{ open: number, close: number, members: Member[] }} JsonObject
 */

/**
 * Where the members of an object lie in the text.
 * @param {string} text
 * @param {number} open The index of the object's opening brace.
 * @returns {JsonObject}
 */
function objectAt(text, open) {
  /** @type {Member[]} */
  const members = []
  let depth = 0
  // A string, with its colon if it is a key; a bracket; or a number, true, false or null.
  const tokens = /("(?:[^"\\]|\\.)*")(\s*:\s*)?|[{}[\]]|[^\s,{}[\]]+/g
  tokens.lastIndex = open + 1
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(tokens)) {
    const end = index + token.length
    if (depth === 0 && token === '}') return { open, close: index, members }
    if (depth === 0 && colon) members.push({ key: JSON.parse(string), start: index, valueStart: end, end })
    else members[members.length - 1].end = end
    if (token === '{' || token === '[') depth++
    if (token === '}' || token === ']') depth--
  }
  throw new SyntaxError(`The object at ${open} has no end.`)
}

/**
 * Adds a member before `next`, or else at the end, with the spacing of the object's first member.
 * @param {string} text
 * @param {JsonObject} object
 * @param {Member | undefined} next
 * @param {string} member
 * @param {(depth: number) => string} lineAt
 * @param {number} depth
 */
function insert(text, { open, close, members }, next, member, lineAt, depth) {
  const last = members.at(-1)
  if (!last) return text.slice(0, open + 1) + lineAt(depth) + member + lineAt(depth - 1) + text.slice(close)
  const space = text.slice(open + 1, members[0].start)
  return next
    ? `${text.slice(0, next.start)}${member},${space}${text.slice(next.start)}`
    : `${text.slice(0, last.end)},${space}${member}${text.slice(last.end)}`
}
