import { MockDataStore, type DefineMockData } from '@mockdock/core/modules/sources/data/mock-data'
import { states } from '../serve/states.ts'

export const values = new MockDataStore(states)
export const defineMockData: DefineMockData = values.definerFor('')
