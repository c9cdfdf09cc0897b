import { setScene } from '../api.ts'
import { find } from '../dom.ts'

export function mountScenes(group: HTMLElement, onChange: () => void): void {
  group.addEventListener('change', () => {
    setScene(find<HTMLInputElement>(group, ':checked').value)
    onChange()
  })
}
