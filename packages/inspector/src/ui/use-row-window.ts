import type { RefObject } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'

export const ROW_HEIGHT = 32
const SPARE_ROWS = 12

/** Which of `count` rows to draw, for where the box is scrolled to. */
export function useRowWindow(
  box: RefObject<HTMLElement | null>,
  count: number,
): { first: number; end: number; measure: () => void } {
  const [top, setTop] = useState(0)
  const [fitting, setFitting] = useState(0)

  const measure = (): void => {
    setTop(Math.floor(box.current!.scrollTop / ROW_HEIGHT))
    setFitting(Math.ceil(box.current!.clientHeight / ROW_HEIGHT))
  }

  useLayoutEffect(() => {
    const element = box.current!
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    element.addEventListener('scroll', measure, { passive: true })
    measure()
    return () => {
      observer.disconnect()
      element.removeEventListener('scroll', measure)
    }
  }, [box])

  // A list that has just shrunk is still scrolled past its end.
  const first = Math.max(0, Math.min(top, count - fitting) - SPARE_ROWS)
  return { first, end: Math.min(count, first + fitting + 2 * SPARE_ROWS), measure }
}
