import './shell/no-eval'
import '@fontsource-variable/inter'
import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './app/AppShell.vue'
import { fontLoaded } from './components/theme-colours'
import { useGames } from './library/games'
import { useLibrary } from './library/library'
import { notify, reportError } from './shell/notices'
import { loadStartup } from './shell/preference'

const { warnings } = await loadStartup()
const app = createApp(AppShell).use(createPinia())
app.config.errorHandler = (error) => {
  console.error(error)
  reportError(error)
}
window.addEventListener('unhandledrejection', ({ reason }) => reportError(reason))
await Promise.all([useLibrary(), useGames()].map((store) => store.load().catch(reportError)))
// Otherwise the first view would be laid out and painted twice.
await fontLoaded.catch(reportError)
app.mount('#app')
for (const warning of warnings) notify(warning, { tone: 'error' })
