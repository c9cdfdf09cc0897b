import { HttpError } from '../../base/http-error.ts'

/** An editor that cannot start says so within this time. One that can may run for hours. */
const FAILURE_WAIT_MS = 200

/** `place` is an absolute path, with any `:line:column`. */
export async function openEditor(place: string): Promise<void> {
  const { default: launch } = await import('launch-editor')
  await new Promise<void>((resolve, reject) => {
    const timer = setTimeout(resolve, FAILURE_WAIT_MS)
    launch(place, (_file: string, reason: string | null) => {
      clearTimeout(timer)
      const cause = reason ? `The editor did not open: ${reason}` : 'No running editor was found.'
      reject(
        new HttpError(502, `${cause} Name yours in the LAUNCH_EDITOR variable, such as LAUNCH_EDITOR=code.`),
      )
    })
  })
}
