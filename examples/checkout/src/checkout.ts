export interface Mailer {
  send(to: string, message: { subject: string; tags: string[] }): boolean
}

export class Declined extends Error {}

export class Gateway {
  async charge(_cents: number, _currency: string): Promise<{ id: string }> {
    throw new Error('The real gateway needs a network.')
  }
}

export interface Cart {
  customer: string
  prices: number[]
}

export class Checkout {
  constructor(
    private readonly gateway: Gateway,
    private readonly mailer: Mailer,
  ) {}

  /** Charges the cart, and then mails a receipt. Gives whether the payment went through. */
  async pay({ customer, prices }: Cart): Promise<boolean> {
    const total = prices.reduce((sum, price) => sum + price, 0)
    try {
      const { id } = await this.gateway.charge(total, 'EUR')
      this.mailer.send(customer, { subject: `Receipt ${id}`, tags: ['receipt'] })
      return true
    } catch (error) {
      if (!(error instanceof Declined)) throw error
      console.warn(`Declined: ${error.message}`)
      return false
    }
  }
}
