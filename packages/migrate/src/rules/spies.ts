// `vi.spyOn(o, 'run')` becomes `spy(o, 'run')` or, with an answer, `stub(o, 'run')`.
import ts from 'typescript'
import type { Double } from '../analysis/sites.js'
import { isCast, isResultUnused, nameText, repeatableText, statementOf } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import { starterOf, writeChain } from './answers.js'
import { holderOf, wholeOf, writeChainAfter } from './holders.js'
import { dropVariable, isRestored, memberText, spyVariableOf, targetOf } from './spy-variables.js'
import type { Writing } from './writing.js'

export function writeSpy(double: Double, writing: Writing): void {
  const { editor } = writing
  const { node, chain } = double
  const [object, key, accessor] = node.arguments
  const whole = wholeOf(double)
  writing.claim(whole, accessor ? GUIDE.getter : GUIDE.spy)
  if (!object || !key) throw new Leave(node, GUIDE.spy, 'spyOn needs an object and the name of a member.')

  const name = accessor ? `${nameText(accessor)} ${double.name}` : undefined
  if (accessor && (!ts.isStringLiteralLike(key) || !ts.isStringLiteralLike(accessor)))
    throw new Leave(node, GUIDE.getter, 'The name of this property is not written out.')
  if (accessor && name) editor.replace(node, editor.style.quote(name), key.getStart(), accessor.end)
  const member = name ? editor.style.quote(name) : key.getText()

  const variable = spyVariableOf(double, writing)
  const reads = variable?.reads.filter((read) => !isRestored(read))
  if (accessor && (variable ? reads?.length : !isResultUnused(whole))) {
    const message = `A getter or a setter is no function to pass around. Write stub(o, ${member}) and expect(o).toHaveReceived(${member}).`
    throw new Leave(reads?.[0] ?? node, GUIDE.getter, message)
  }
  const owner = repeatableText(object) && !isCast(key) ? object.getText() : undefined
  const start = (text: string): void => editor.replace(node, text, node.getStart(), node.arguments.pos - 1)

  if (variable || isResultUnused(whole)) {
    const statement = variable ? dropVariable(double, variable, writing) : statementOf(whole)
    start(chain.length > 0 ? starterOf(chain) : api('spy'))
    return writeChain(chain, { text: owner && `${owner}, ${member}`, owner, statement }, writing)
  }
  // `spy` gives the object, so the watched method is its member.
  const holder = holderOf(whole, writing)
  if (chain.length > 0 && !holder)
    throw new Leave(
      node,
      GUIDE.spy,
      'A stub gives no spy to pass on. Stub the member first, and then pass the member.',
    )
  start(api('spy'))
  editor.after(node, memberText('', double, writing))
  if (holder)
    writeChainAfter(
      chain,
      { ...holder, owner, path: owner ? targetOf(double, writing) : holder.path },
      writing,
    )
}
