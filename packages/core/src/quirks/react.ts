// Recognises React's elements. An element is its type, key, ref and props. In development React adds fields that say
// which component made it and where, and that lead to the whole tree of components.
import { Set } from '../base/built-ins.js'
import { ownValue } from '../reflection/reflection.js'

/** The `$$typeof` of an element before React 19, and since. */
const ELEMENT_MARKS = new Set<unknown>([
  Symbol.for('react.element'),
  Symbol.for('react.transitional.element'),
])

function isElement(value: object): boolean {
  return ELEMENT_MARKS.has(ownValue(value, '$$typeof'))
}

/** Whether the field is one that React keeps for itself on an element, such as `_owner`. It is not compared or printed. */
export function isReactBookkeeping(owner: object, key: PropertyKey): boolean {
  return typeof key === 'string' && key[0] === '_' && isElement(owner)
}

/** Whether a copy of an element shares this field's value. A `type` may be a context, which changes as React renders. */
export function isSharedByElementCopies(owner: object, key: PropertyKey): boolean {
  return key === 'type' ? isElement(owner) : isReactBookkeeping(owner, key)
}
