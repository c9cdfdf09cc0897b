import type * as Saver from './save-file.ts'
import { urlOf, type Link } from './link.ts'

/** A browser sends a download past both `fetch` and the worker, so the click itself is taken. */
export function catchDownloads(link: Link): void {
  const isMocked = (node: unknown): node is HTMLAnchorElement =>
    node instanceof HTMLAnchorElement && node.hasAttribute('download') && link.reaches(urlOf(node.href))

  /** Runs first, and queues itself behind the app's listeners, which may still cancel the click or change the link. */
  function watch(click: Event): void {
    const path = click.composedPath()
    const anchor = path.find((node) => node instanceof HTMLAnchorElement)
    const take = (event: Event): void => {
      const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1)
      if (event !== click || !isLast || event.defaultPrevented || !event.cancelable || !isMocked(anchor))
        return
      event.preventDefault()
      const { href, download, target } = anchor
      void link
        .later<typeof Saver>('save-file')
        .then(({ saveFile }) => saveFile(link, { href, download, target }))
    }
    if (anchor) for (const node of path) node.addEventListener('click', take, { once: true })
  }
  addEventListener('click', watch, true)

  // The window hears nothing of a link that is detached, or in a closed shadow tree.
  const { prototype } = HTMLAnchorElement
  prototype.click = function () {
    this.addEventListener('click', watch, true)
    HTMLElement.prototype.click.call(this)
  }
  prototype.dispatchEvent = function (event) {
    this.addEventListener('click', watch, true)
    // FileSaver and its like send a click that cannot be cancelled.
    const isFixed =
      event instanceof MouseEvent && event.type === 'click' && !event.cancelable && isMocked(this)
    const { bubbles, composed } = event
    return dispatchEvent.call(
      this,
      isFixed ? new MouseEvent('click', { bubbles, composed, cancelable: true }) : event,
    )
  }
}
