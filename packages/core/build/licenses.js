import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `## ${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`
}

/** The notices of the packages that bundled files belong to. Their paths may be from `root`. */
export function licensesOf(files, root) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))
  const notices = new Set([...folders].map((folder) => noticeOf(resolve(root, folder))))
  return ['# Libraries in these files\n', ...[...notices].sort()].join('\n')
}
