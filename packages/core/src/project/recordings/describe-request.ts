import type { IncomingMessage, ServerResponse } from 'node:http'
import type { RecordedRequest } from '../../model/record-options.ts'
import { decodeBytes } from '../../node/body/content-coding.ts'
import { peekBytes } from '../../node/body/read-body.ts'
import type { TempFolder } from '../../node/disk/temp-folder.ts'
import { sha256 } from '../../node/sha256.ts'
import { BODY_LIMIT } from '../../observers/recording/recording.ts'
import { describeBodyWith, describeWith } from '../../observers/recording/request-form.ts'

export const describeBody = describeBodyWith.bind(undefined, sha256)
export const describeRequest = describeWith.bind(undefined, sha256)

/** Describes live requests, and leaves them unread. */
export function requestReader(
  tempFolder: TempFolder,
): (request: IncomingMessage, response: ServerResponse) => Promise<RecordedRequest | string> {
  return async (request, response) => {
    const { method = 'GET', url = '/', headers } = request
    const raw = await peekBytes(request, response, BODY_LIMIT, tempFolder)
    if (!raw) return request.readableEnded ? 'other middleware has read its body' : 'its body is over 10 MB'
    const bytes = decodeBytes(raw, headers['content-encoding'], BODY_LIMIT) ?? raw
    return describeRequest(method, url, headers['content-type'], bytes)
  }
}
