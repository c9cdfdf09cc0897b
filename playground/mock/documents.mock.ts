import { defineMock, type FormidableFile } from '@mockdock/core'
import type { UploadedDocument } from '../shared/types.ts'
import { shipments } from './shipments.mock.ts'

export const upload = defineMock({
  url: '/api/documents',
  method: 'POST',
  status: 201,
  body({ body }): UploadedDocument[] {
    const files: FormidableFile = body?.documents ?? []
    return [files].flat().map((file) => ({ name: file.originalFilename ?? 'Unnamed', bytes: file.size }))
  },
})

export const download = defineMock({
  url: '/api/documents/manifest',
  method: 'GET',
  type: 'csv',
  headers: { 'Content-Disposition': 'attachment; filename="manifest.csv"' },
  body() {
    const columns = ['id', 'vessel', 'cargo', 'origin', 'containers', 'status'] as const
    const rows = shipments.rows.map((shipment) => columns.map((column) => shipment[column]))
    return [columns, ...rows].map((row) => `${row.join(',')}\r\n`).join('')
  },
})
