import type { FieldIssues, Rules } from '../base/field-rules.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import type { FoundTool } from '../project/other-tools/found-tool.ts'
import type { ProjectFiles } from '../project/other-tools/project-files.ts'
import type { Plugin } from '../project/plugins/plugin.ts'

/** A source that comes with Mockdock, and that options of its own switch on. */
export interface BuiltIn {
  /** The plugins that checked options ask for. */
  plugins(options: MockServerPluginOptions, root: string): Plugin[]
  rules?: Rules
  /** For what a rule cannot say. */
  check?(options: MockServerPluginOptions, issues: FieldIssues): void
  /** The paths that the options name, which tell where the project is. They have not been checked yet. */
  paths?(options: MockServerPluginOptions): unknown[]
  /** The default of `dir`. */
  mockDir?(options: MockServerPluginOptions): string | undefined
  /** The tools that it can take over from, as the project's files show. It runs none of them. */
  findTools?(project: ProjectFiles, options: MockServerPluginOptions): (FoundTool | undefined)[]
  /** The project's description of an API that it can serve, unless the options name one already. */
  findApi?(project: ProjectFiles, options: MockServerPluginOptions): FoundTool | undefined
  /** The option that would serve one of these files, as the start of a sentence. */
  hintFor?(names: readonly string[]): string | undefined
}
