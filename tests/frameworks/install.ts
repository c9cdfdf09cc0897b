import { pnpmAdd, shell } from '../packaging/user-project.ts'

/** Installs the root tarball, which `pack-once.ts` has made, and these packages. */
export async function installWithTarball(cwd: string, packages: string[]): Promise<void> {
  await shell(`${pnpmAdd} "${process.env.MOCKDOCK_TARBALL}" ${packages.join(' ')}`, cwd)
}
