import { MockDataStore, type DefineMockData } from '../../sources/data/mock-data.ts'
import { states } from '../serve/states.ts'

export const values = new MockDataStore(states)
export const defineMockData: DefineMockData = values.definerFor('')
