// The manual's page and the example say what the audit really prints.
import { expect, onTestFinished, test } from 'vitest'
import { auditExamples, pages } from '../docs/pages.js'
import { filesOfExample } from '../support/examples.js'
import { auditedProject, found } from './support.js'

const VITEST = { name: 'vitest4', family: 'vitest' }

async function reportOn(files) {
  const project = auditedProject(VITEST, files)
  onTestFinished(project.remove)
  const report = await project.report()
  expect(report.summary).toMatchObject({ files: { broken: 0 }, tests: { leftOut: 0 } })
  return report
}

test("the manual's examples pass, and each check reports its marked line", async () => {
  const [code, ...parts] = auditExamples.map((block) => block.code.replace(/^\/\/ .*\n/, ''))
  const tests = parts.join('')
  const report = await reportOn({ 'orders.ts': code, 'orders.test.ts': tests })

  const marked = tests.split('\n').flatMap((line, index) => {
    const check = /\/\/ ([\w-]+)$/.exec(line)?.[1]
    return check ? `orders.test.ts:${index + 1} ${check}` : []
  })
  expect(found(report)).toEqual(marked)
  expect(new Set(report.findings.map(({ check }) => check)).size).toBe(8)
  expect(report.output).toContain(auditExamples.find(({ quoted }) => quoted).quoted)
  expect(report.output).toContain(/^```txt\n(.*?)^```/ms.exec(pages['README.md'])[1])
})

test('the example is green, and its README quotes the findings', async () => {
  const { output } = await reportOn(filesOfExample('audit'))
  const [, quoted] = /^```txt\n(.*?)^```/ms.exec(pages['examples/audit/README.md'])
  expect(output).toContain(quoted)
  expect(quoted).toMatch(/^4 findings\.$/m)
})
