import { StateHolder } from '@mockdock/core/modules/engine/state'

/** A page has one server, so what mock files import can be bound to it from the start. */
export const states = new StateHolder()
