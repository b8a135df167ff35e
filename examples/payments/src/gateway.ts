import { post } from './bank.js'

export class Declined extends Error {}

export class Gateway {
  async charge(cents: number): Promise<{ id: string }> {
    const answer = JSON.parse(await post(cents)) as { id: string; error?: string }
    if (answer.error) throw new Declined(answer.error)
    return answer
  }
}
