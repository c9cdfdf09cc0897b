import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import {
  MAX_CHECKED_PART,
  type ContractSettings,
  type OpenApiPlugin,
  type UploadedPart,
} from '../../model/contract.ts'
import { documentMocks } from '../../sources/contracts/document-mocks.ts'
import { readPacked, type PackedDocument } from '../../sources/contracts/packed-document.ts'
import { readCopy, type RemoteCopy } from '../../sources/contracts/remote-document.ts'
import type { Site } from '../serve/site.ts'
import { isAmongFiles } from './public-files.ts'

/** What is fetched for one contract. */
export type PageContract = ({ copy: RemoteCopy } | { local: PackedDocument }) & {
  uses: ContractSettings[]
  publicFiles: string[]
}

/** Not through its `filepath`, which a page's policy may forbid to fetch. */
async function readUpload(part: UploadedPart): Promise<string | undefined> {
  return part.size > MAX_CHECKED_PART ? undefined : (part as UploadedPart & Pick<Blob, 'text'>).text()
}

/** The mocks of an OpenAPI document. */
export async function readContract(
  { logger }: Site,
  importing: Promise<{ exports: unknown }>,
  fetching: Promise<string>,
): Promise<object[]> {
  const [{ exports: plugin }, json] = await Promise.all([importing, fetching])
  const contract = parseKeepingDigits(json) as PageContract
  const files = 'copy' in contract ? readCopy(contract.copy) : readPacked(contract.local)
  let isRead = false
  const mocks = documentMocks(
    plugin as OpenApiPlugin,
    {
      ...files,
      readUpload,
      // The build has told what reading the document shows, but not what answering does.
      report: (level, message, file) => isRead && logger.write(level, `${file} ${message}`),
    },
    contract.uses,
    isAmongFiles(contract.publicFiles),
  )
  isRead = true
  return mocks
}
