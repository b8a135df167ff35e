export function priceOf(item: string): number {
  return item.length
}

export const taxes = {
  rate(): number {
    return 2
  },
}

export class Till {
  open(): string {
    return 'real'
  }
}
