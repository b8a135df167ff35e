export class Orders {
  readonly #receipts = new Map<number, string>()

  markPaid(order: number, receipt: string): void {
    this.#receipts.set(order, receipt)
  }

  receiptOf(order: number): string | null {
    return this.#receipts.get(order) ?? null
  }
}
