import type { IncomingMessage, ServerResponse } from 'node:http'
import { summarizeUpload } from '../../engine/request/summarize-upload.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { loadCharsets } from '../../node/body/charsets.ts'
import { decodeBytes } from '../../node/body/content-coding.ts'
import { peekBytes } from '../../node/body/read-body.ts'
import type { TempFolder } from '../../node/disk/temp-folder.ts'
import { sha256 } from '../../node/sha256.ts'
import { BODY_LIMIT } from '../../observers/recording/recording.ts'
import { describeBodyWith, describeWith, type BodyTools } from '../../observers/recording/request-form.ts'

const TOOLS: BodyTools = {
  loadCharsets,
  sha256,
  summarizeUpload: (bytes, type) => summarizeUpload(bytes, type, sha256),
}

export const describeBody = describeBodyWith.bind(undefined, TOOLS)
export const describeRequest = describeWith.bind(undefined, TOOLS)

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
