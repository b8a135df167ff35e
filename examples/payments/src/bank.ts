/** Stands for a service that speaks JSON. */
export async function post(cents: number): Promise<string> {
  return JSON.stringify(cents > 100_000 ? { error: 'over the limit' } : { id: `r${cents}`, fee: 25 })
}
