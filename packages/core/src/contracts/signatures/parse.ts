// Parses signatures as people type them: spaces, quotes and the order of keys are free. The grammar is part of the
// stored formats.
import { Array, Map, Math } from '../../base/built-ins.js'
import { Scanner } from './scanner.js'
import {
  atomNamed,
  container,
  NEVER,
  objectShape,
  OBSERVABLE,
  UNDEFINED,
  unionOf,
  UNKNOWN,
  WORD,
  type Container,
  type Shape,
} from './shape.js'
import { withoutOmitted, type Ending, type Signature, type Target } from './signature.js'

const MAX_NESTING = 64

const ALIASES = new Map([
  ['void', 'undefined'],
  ['any', 'unknown'],
  ['Function', 'function'],
  ['Object', 'object'],
])

const PARAMETERS = new Map([
  ['Array', 1],
  ['Set', 1],
  ['Promise', 1],
  ['Map', 2],
])

const NO_VALUES = 'expected a type, such as string or number, and not a value'

class Parser extends Scanner {
  #depth = 0
  /** The deepest level reached inside the shape that is being read. */
  #deepest = 0

  signature(): Signature {
    const target = this.target()
    const args = target.access === 'get' ? this.#noArguments() : this.#arguments()
    const ending = this.#ending()
    if (this.peek() !== '')
      this.fail(ending ? 'expected the end' : "expected '=>', 'throws', 'rejects' or the end")
    const { subject, isStatic, access, key } = target
    return { subject, isStatic, access, key, args: withoutOmitted(args), ending }
  }

  #name(wanted: string): string {
    return this.quoted() ?? this.word() ?? this.fail(`expected ${wanted}`)
  }

  target(): Target {
    const isNew = this.word() === 'new' && !'#.('.includes(this.peek())
    if (!isNew) this.at = 0
    let subject = this.#name('the name of a class, a role or an interface')
    if (isNew) return { subject, isStatic: true, access: 'new', key: '' }
    for (;;) {
      if (this.take('#')) return this.#member(subject, false)
      this.expect('.', "'#' before a member of instances, or '.' before a static one")
      const from = this.at
      const part = this.word()
      if (part === undefined || (this.peek() !== '.' && this.peek() !== '#')) {
        this.at = from
        return this.#member(subject, true)
      }
      subject += `.${part}`
    }
  }

  #member(subject: string, isStatic: boolean): Target {
    if (this.peek() === '(') return { subject, isStatic, access: 'call', key: '' }
    const word = this.word()
    if (word === 'new') return { subject, isStatic: true, access: 'new', key: '' }
    if ((word === 'get' || word === 'set') && this.peek() !== '(') {
      return { subject, isStatic, access: word, key: this.#name("the name of a property, or '('") }
    }
    return { subject, isStatic, access: 'method', key: word ?? this.#name('the name of a member') }
  }

  #noArguments(): Shape[] {
    if (this.take('(')) this.expect(')', "')', since reading a property takes no arguments")
    return []
  }

  #arguments(): Shape[] {
    this.expect('(', "'(' and the types of the arguments")
    return this.#list(')', () => this.#union())
  }

  #list<T>(closing: string, item: () => T): T[] {
    const items: T[] = []
    while (!this.take(closing)) {
      items.push(item())
      if (!this.take(',') && !this.take(';') && this.peek() !== closing)
        this.fail(`expected ',' or '${closing}'`)
    }
    return items
  }

  #ending(): Ending | undefined {
    if (this.take('=>')) return { kind: 'returns', shape: this.#union() }
    const from = this.at
    const kind = this.word()
    if (kind === 'throws' || kind === 'rejects') return { kind, shape: this.#union() }
    this.at = from
    return undefined
  }

  #reach(depth: number): void {
    if (depth > MAX_NESTING) this.fail(`it is nested more than ${MAX_NESTING} levels deep`)
    this.#deepest = Math.max(this.#deepest, depth)
  }

  #union(): Shape {
    this.#reach(++this.#depth)
    const options = [this.#intersection()]
    while (this.take('|')) options.push(this.#intersection())
    this.#depth--
    return unionOf(options)
  }

  #intersection(): Shape {
    const from = (this.peek(), this.at)
    const parts = [this.#array()]
    while (this.take('&')) parts.push(this.#array())
    if (parts.length === 1) return parts[0] as Shape
    const objects = parts.map((part) =>
      part.kind === 'object' ? part : this.fail("'&' joins only classes and objects", from),
    )
    const joined = objectShape(
      objects.flatMap(({ names }) => names),
      objects.flatMap(({ fields }) => [...fields]),
      objects.some(({ isOpen }) => isOpen),
    )
    const emissions = objects.find((object) => object.emissions)?.emissions
    return emissions ? { ...joined, emissions } : joined
  }

  #array(): Shape {
    const outer = this.#deepest
    this.#deepest = this.#depth
    let shape = this.#primary()
    while (this.take('[')) {
      this.expect(']')
      this.#reach(this.#deepest + 1)
      shape = container('Array', shape)
    }
    this.#reach(outer)
    return shape
  }

  #primary(): Shape {
    if (this.take('{')) return this.#object()
    if (this.take('[')) {
      this.expect(']', "']': an array is written string[], or [] if it is empty")
      return container('Array', unionOf([]))
    }
    if (!this.take('(')) return this.#named()
    const shape = this.#union()
    this.expect(')')
    return shape
  }

  #object(): Shape {
    const fields = new Map<string, Shape>()
    this.#list('}', () => {
      const from = (this.peek(), this.at)
      const key = this.digits() ?? this.#name("the name of a field, or '}'")
      if (fields.has(key)) this.fail('this field is there twice', from)
      const isOptional = this.take('?')
      this.expect(':', "':' and the field's type")
      const shape = this.#union()
      fields.set(key, isOptional ? unionOf([shape, UNDEFINED]) : shape)
    })
    return objectShape([], fields)
  }

  #named(): Shape {
    const from = (this.peek(), this.at)
    const typed = this.word() ?? this.fail(/[-\d"'`]/.test(this.peek()) ? NO_VALUES : 'expected a type')
    const word = ALIASES.get(typed) ?? typed
    const named = atomNamed(word)
    if (named) return named
    if (word === 'true' || word === 'false') this.fail(NO_VALUES, from)
    if (word === 'throws' || word === 'rejects') this.fail('expected a type', from)
    if (word === 'never') return unionOf([])
    if (word === 'object') return objectShape([], [], true)
    if (word === 'class') return objectShape([this.#name('the name of a class')], [])
    if (word === OBSERVABLE && this.take('<')) return this.#observable(from)
    const count = PARAMETERS.get(word)
    if (!count) return objectShape([word], [])
    const of = this.take('<') ? this.#list('>', () => this.#union()) : Array<Shape>(count).fill(UNKNOWN)
    if (of.length !== count) this.fail(`${word} takes ${count === 1 ? 'one type' : 'two types'}`, from)
    return container(word as Container['name'], ...of)
  }

  #observable(from: number): Shape {
    const [values, error = NEVER, ...others] = this.#list('>', () => this.#union())
    if (!values || others.length > 0)
      this.fail('Observable takes the type of its values, and may take that of its error', from)
    return { ...objectShape([OBSERVABLE], []), emissions: { values, error } }
  }
}

/** Parses a signature, or throws a `UsageError` that points at the mistake. */
export function parseSignature(text: string): Signature {
  return new Parser(text).signature()
}

/** Parses only the subject and the member with which a signature begins. */
export function parseTarget(text: string): Target {
  return new Parser(text).target()
}

const NAME = `(?:${WORD.source}|"(?:[^"\\\\]|\\\\.){0,999}"|'[^']*')`
const SUBJECT = `${NAME}(?:\\.${WORD.source}){0,20}`
const BEGINNING = new RegExp(
  `^\\s*(?:new\\s+${NAME}\\(|${SUBJECT}\\s*[#.]\\s*(?:[gs]et\\s+${NAME}|${NAME}?\\s*(?:\\(|=>)))`,
  'u',
)

/** Whether the text begins like a signature. It must then parse as one, so that a typo is not taken for free text. */
export function isMeantAsSignature(text: string): boolean {
  return BEGINNING.test(text.slice(0, 2000))
}
