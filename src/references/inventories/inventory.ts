/** One thing that a site offers to others. */
export interface InventoryItem {
  name: string
  /** Its domain and role: `std:label`, `py:module`. */
  type: string
  /** From the top of its site. */
  uri: string
  title: string
}

/** Another site, by its `objects.inv`. */
export interface Inventory {
  url: string
  items: InventoryItem[]
}
