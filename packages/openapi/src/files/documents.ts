import { ascii, crc32, littleEndian, repeated, riffChunk, stored, type Bytes } from './bytes.ts'

export const TEXT = 'Example'

export function pdf(): Bytes {
  const content = `BT /F1 24 Tf 72 760 Td (${TEXT}) Tj ET`
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  ]
  let body = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`
    body += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  return ascii(
    `${body}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`,
  )
}

export function zip(files: Record<string, string> = { 'example.txt': TEXT }): Bytes {
  const body: number[] = []
  const directory: number[] = []
  for (const [name, text] of Object.entries(files)) {
    const data = ascii(text)
    const sums = [crc32(data), data.length, data.length, name.length].flatMap((field) =>
      littleEndian(field, 4),
    )
    // Version 1.0, not compressed, dated 1 January 1980.
    const shared = [10, ...repeated(0, 7), 0x21, 0, ...sums]
    directory.push(
      ...ascii('PK\x01\x02'),
      10,
      0,
      ...shared,
      ...repeated(0, 10),
      ...littleEndian(body.length, 4),
      ...ascii(name),
    )
    body.push(...ascii('PK\x03\x04'), ...shared, ...ascii(name), ...data)
  }
  const count = littleEndian(Object.keys(files).length, 2)
  const end = [
    0,
    0,
    0,
    0,
    ...count,
    ...count,
    ...littleEndian(directory.length, 4),
    ...littleEndian(body.length, 4),
    0,
    0,
  ]
  return [...body, ...directory, ...ascii('PK\x05\x06'), ...end]
}

export function gzip(): Bytes {
  const data = ascii(TEXT)
  return [
    0x1f,
    0x8b,
    8,
    ...repeated(0, 6),
    0xff,
    ...stored(data),
    ...littleEndian(crc32(data), 4),
    ...littleEndian(data.length, 4),
  ]
}

export function tar(): Bytes {
  const padded = (text: string, length: number): Bytes => ascii(text.padEnd(length, '\0'))
  const octal = (value: number, length: number): Bytes =>
    padded(value.toString(8).padStart(length - 1, '0'), length)
  const start = [
    padded('example.txt', 100),
    octal(0o644, 8),
    octal(0, 8),
    octal(0, 8),
    octal(TEXT.length, 12),
    octal(0, 12),
  ].flat()
  const rest = [...padded('0', 101), ...padded('ustar', 6), ...padded('00', 249)]
  const sum = [...start, ...ascii(' '.repeat(8)), ...rest].reduce((total, byte) => total + byte)
  return [...start, ...octal(sum, 8), ...rest, ...padded(TEXT, 3 * 512)]
}

const OPEN_XML = 'http://schemas.openxmlformats.org'
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`

function relation(kind: string, target: string): string {
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships"><Relationship Id="r1" Type="${RELATIONS}/${kind}" Target="${target}"/></Relationships>`
}

/** `types` names each part's kind, the main part first. */
function office(types: Record<string, string>, parts: Record<string, string>): Bytes {
  const overrides = Object.entries(types).map(
    ([name, type]) =>
      `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`,
  )
  return zip({
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relation('officeDocument', Object.keys(types)[0]!),
    ...parts,
  })
}

export function xlsx(): Bytes {
  const space = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`
  return office(
    { 'xl/workbook.xml': 'spreadsheetml.sheet.main', 'xl/worksheets/sheet1.xml': 'spreadsheetml.worksheet' },
    {
      'xl/workbook.xml': `<workbook ${space} xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="r1"/></sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
      'xl/worksheets/sheet1.xml': `<worksheet ${space}><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>${TEXT}</t></is></c></row></sheetData></worksheet>`,
    },
  )
}

export function docx(): Bytes {
  return office(
    { 'word/document.xml': 'wordprocessingml.document.main' },
    {
      'word/document.xml': `<w:document xmlns:w="${OPEN_XML}/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>${TEXT}</w:t></w:r></w:p></w:body></w:document>`,
    },
  )
}

/** A quarter of a second of silence: one channel, 8 bits, 8 kHz. */
export function wav(): Bytes {
  const rate = littleEndian(8000, 4)
  const format = riffChunk('fmt ', [1, 0, 1, 0, ...rate, ...rate, 1, 0, 8, 0])
  return riffChunk('RIFF', [...ascii('WAVE'), ...format, ...riffChunk('data', repeated(128, 2000))])
}

/** Ten silent frames: one channel, 32 kbit/s, 48 kHz. */
export function mp3(): Bytes {
  return repeated(0, 10).flatMap(() => [0xff, 0xfb, 0x14, 0xc0, ...repeated(0, 92)])
}
