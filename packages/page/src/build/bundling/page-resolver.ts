import { Resolver } from '@mockdock/core/internal'
import type { ImportKind, Target } from '@mockdock/core/modules/project/modules/module-source'

export interface PageTarget extends Target {
  /** The name by which it was found among the packages, once aliases were applied. */
  packageName?: string
}

/** Finds what dev finds, and tells when that was a package, which may have another entry for browsers. */
export class PageResolver extends Resolver {
  protected override findPackage(
    specifier: string,
    folder: string,
    kind: ImportKind,
  ): PageTarget | undefined {
    const target = super.findPackage(specifier, folder, kind)
    return target && { ...target, packageName: specifier }
  }
}
