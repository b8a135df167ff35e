import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** A registry for the `@truefake` scope that has nothing, and lists what it is asked. `npmrc` points a project to it. */
export async function emptyRegistry() {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`)
    response.writeHead(404, { connection: 'close' }).end('{}')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { requests, npmrc: `@truefake:registry=http://127.0.0.1:${server.address().port}/\n` }
}
