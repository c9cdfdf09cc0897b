import './styles/base.css'
import './styles/controls.css'
import './styles/panels.css'
import { find } from './dom.ts'
import { isBuilt } from './is-built.ts'
import { mountDocuments } from './panels/documents.ts'
import { mountGuide } from './panels/guide.ts'
import { mountRadio } from './panels/radio.ts'
import { mountScenes } from './panels/scenes.ts'
import { mountSession } from './panels/session.ts'
import { mountShipments } from './panels/shipments.ts'
import { mountTide } from './panels/tide.ts'

find(document, '#host').textContent = __HOST__
if (isBuilt) find(document, '#place').textContent = 'inside this page, built by'

// First, since the panels' first calls must name the scene.
mountScenes(find(document, '#scenes'), () => {
  shipments.refresh()
  guide.refresh()
})
const shipments = mountShipments(find(document, '#shipments'))
const radio = mountRadio(find(document, '#radio'))
const guide = mountGuide(find(document, '#guide'))
// A socket sends its cookies once, when it opens.
mountSession(find(document, '#session'), radio.reconnect)
mountDocuments(find(document, '#documents'))
mountTide(find(document, '#tide'))
