import { Files } from '../core/input/files.ts'
import { asFailure, type Message, warnInto } from '../core/messages/message.ts'
import { readInventory } from '../references/inventories/format.ts'
import type { Inventory } from '../references/inventories/inventory.ts'
import type { Settings } from './options.ts'

export interface Inventories {
  byName: Map<string, Inventory>
  messages: Message[]
  consulted: Set<string>
}

/** Reads the files of the `inventories` option. Never throws: a fault is among the messages. */
export function readInventories(settings: Settings): Inventories {
  const files = new Files(settings)
  const read: Inventories = { byName: new Map(), messages: [], consulted: files.consulted }
  for (const [name, { url, file }] of Object.entries(settings.inventories)) {
    const warn = warnInto(read.messages, file, settings.rules)
    try {
      const { items, refused } = readInventory(files.read(file), file, settings.limits)
      read.byName.set(name, { url, items })
      const reason = `${refused} of this inventory's records are malformed or lead out of its site, and were left out`
      if (refused > 0) warn('bad-inventory', reason, {}, 'advice')
    } catch (thrown) {
      const { ruleId = '', reason } = asFailure(thrown, file)
      warn(ruleId, reason, {}, 'error')
    }
  }
  return read
}
