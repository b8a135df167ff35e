import type { Notifier } from './notifier.js'

export class EmailNotifier implements Notifier {
  readonly outbox: string[] = []

  notify(to: string, text: string): boolean {
    return to.includes('@') && this.outbox.push(`To: ${to}\n\n${text}`) > 0
  }
}

export class SmsNotifier implements Notifier {
  readonly sent: string[] = []

  notify(to: string, text: string): boolean {
    return to.startsWith('+') && this.sent.push(text.slice(0, 160)) > 0
  }
}
