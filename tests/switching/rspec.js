// RSpec's rows. Each scenario is written once in Ruby and once in JavaScript, with `ROW` for that side of the row:
// [Ruby, JavaScript, what both give], and for a row that says how they differ, [Ruby, JavaScript, RSpec's, ours].
// `outcome` gives what its work does, or 'fails'. Each runs with a strict double `m` and a real object `o`.
const calling = (ruby, js) => [
  `outcome { m = double; ${ruby} }`,
  `outcome(() => { const m = fake.strict(); ${js} })`,
]

function each(cases, ruby, js) {
  const [inRuby, inJs] = calling(ruby, js)
  return [`${JSON.stringify(cases)}.map { |c| ${inRuby} }`, `${JSON.stringify(cases)}.map((c) => ${inJs})`]
}

const strict = (member) => [
  `[outcome { ROW.${member} }, outcome { d = ROW; allow(d).to receive(:${member}).and_return(1); d.${member} }]`,
  `[outcome(() => ROW.${member}()), outcome(() => { const d = ROW; stub(d, '${member}').andReturn(1); return d.${member}() })]`,
  ['fails', 1],
]

const matching = (ruby, js) => [
  `${ruby}.map { |c| ${calling('allow(m).to receive(:mail).with(ROW).and_return(1); m.mail(*c)', '')[0]} }`,
  `${js}.map((c) => ${calling('', "stub(m, 'mail').with(ROW).andReturn(1); return m.mail(...c)")[1]})`,
  [1, 'fails'],
]

export const SCENARIOS = {
  "spy('Mailer')": [
    'outcome { d = ROW; d.mail.close.equal?(d) }',
    'outcome(() => { const d = ROW; return d.mail().close() === d })',
    true,
  ],
  "double('Mailer')": strict('mail'),
  'instance_double(Gateway)': strict('charge'),
  'class_double(Gateway)': strict('open'),
  "allow(m).to receive(:mail).with('ann').and_return(1, 2)": [
    ...each(
      ['ann', 'bob'],
      'ROW; [m.mail(c), m.mail(c), m.mail(c)]',
      'ROW; return [m.mail(c), m.mail(c), m.mail(c)]',
    ),
    [[1, 2, 2], 'fails'],
    [
      "outcome { m = o; ROW; m.mail('bob') }",
      "outcome(() => { const m = o; ROW; return m.mail('bob') })",
      'fails',
      'real',
    ],
  ],
  'expect(m).to receive(:mail).twice': [
    ...each(
      [1, 2, 3],
      'ROW; c.times { m.mail }',
      'ROW; for (let made = 0; made < c; made++) m.mail(); return c',
    ),
    ['fails', 2, 'fails'],
    [
      ...calling(
        "ROW; allow(m).to receive(:mail).with('ann'); 2.times { m.mail('ann') }",
        "ROW; stub(m, 'mail').with('ann').andReturn(); m.mail('ann'); m.mail('ann'); return 2",
      ),
      2,
      'fails',
    ],
  ],
  "expect(m).to have_received(:mail).with('ann').once": [
    ...each(
      [[], ['ann'], ['ann', 'bob'], ['ann', 'ann']],
      'allow(m).to receive(:mail); c.each { |to| m.mail(to) }; ROW; true',
      "stub(m, 'mail').andReturn(); c.forEach((to) => m.mail(to)); ROW; return true",
    ),
    ['fails', true, true, 'fails'],
  ],
  'allow(m).to receive(:mail).and_raise(error)': [
    ...calling(
      "error = IOError.new('down'); ROW; begin; m.mail; rescue IOError => e; e.message; end",
      "const error = new Error('down'); ROW; try { m.mail() } catch (e) { return e.message }",
    ),
    'down',
  ],
  'allow(m).to receive(:each).and_yield(1).and_yield(2)': [
    ...calling(
      'ROW; seen = []; m.each { |v| seen << v }; seen',
      'ROW; const seen = []; m.each((v) => seen.push(v)); return seen',
    ),
    [1, 2],
  ],
  'allow(o).to receive(:run).and_call_original': [...calling('ROW; o.run', 'ROW; return o.run()'), 'real'],
  "allow(m).to receive_message_chain('site.users').and_return(1)": [
    ...each(['users', 'other'], "ROW; m.site('eu').public_send(c)", "ROW; return m.site('eu')[c]()"),
    [1, 'fails'],
  ],
  'allow_any_instance_of(Gateway).to receive(:charge).and_return(1)': [
    ...calling('ROW; Gateway.new.charge', 'ROW; return new Gateway().charge()'),
    1,
  ],
  "stub_const('Limits::MAX', 1)": [
    '[outcome { ROW; Limits::MAX }, Limits.constants]',
    '[outcome(() => { ROW; return Limits.MAX }), Object.keys(Limits)]',
    [1, []],
  ],
  'hash_including(id: 1)': matching('[[{ id: 1, to: 2 }], [{ to: 2 }]]', '[[{ id: 1, to: 2 }], [{ to: 2 }]]'),
  'duck_type(:close)': matching('[[$stdin], [1]]', '[[{ close() {} }], [1]]'),
  no_args: matching('[[], [1]]', '[[], [1]]'),
}

export const rubyProgram = (expressions) => `require 'json'
require 'rspec/mocks/standalone'
require 'rspec/expectations'
include RSpec::Matchers
class Gateway; def self.open = 'real'; def charge = 'real'; end
module Limits; end
class Real; def run = 'real'; def mail(to) = 'real'; end
def outcome(&work)
  result = nil
  RSpec::Mocks.with_temporary_scope { result = work.call }
  result
rescue RSpec::Mocks::MockExpectationError, RSpec::Expectations::ExpectationNotMetError
  'fails'
end
o = Real.new
puts JSON.generate([${expressions.join(',\n')}])
`

export const javaScriptProgram = (expressions) => `
import { anyInstance, arg, define, expect, fake, fakeClass, stub, stubChain, test } from './runner.js'
import { Gateway, outcome } from './support.js'
const Limits = {}
const o = { run: () => 'real', mail: () => 'real' }
${expressions.map(({ name, code, gives }) => `test(${JSON.stringify(name)}, () => { expect(${code}).toEqual(${JSON.stringify(gives)}) })`).join('\n')}
`
