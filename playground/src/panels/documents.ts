import type { UploadedDocument } from '../../shared/types.ts'
import { callApi } from '../api.ts'
import { element, find } from '../dom.ts'
import { attempt } from '../feedback.ts'

function renderDocument({ name, bytes }: UploadedDocument): HTMLElement {
  const size = bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`
  return element('li', '', element('span', '', name), element('small', '', size))
}

export function mountDocuments(panel: HTMLElement): void {
  const picker = find<HTMLInputElement>(panel, 'input')

  picker.addEventListener('change', () => {
    const body = new FormData()
    for (const file of picker.files ?? []) body.append('documents', file)
    // Lets the same file be chosen twice in a row.
    picker.value = ''
    attempt(panel, async () => {
      const uploaded = await callApi<UploadedDocument[]>(panel, 'POST', '/api/documents', { body })
      find(panel, 'ul').prepend(...uploaded.map(renderDocument))
    })
  })
}
