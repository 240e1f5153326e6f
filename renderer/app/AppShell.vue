<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import EditorHost from '../editor/EditorHost.vue'
import PacksHost from '../packs/PacksHost.vue'
import PacksView from '../packs/PacksView.vue'
import TransferHost from '../transfer/TransferHost.vue'
import '../shell/closing'
import { currentView, type ViewName } from '../shell/navigation'
import NoticeList from './NoticeList.vue'
import SideBar from './SideBar.vue'

// A view is unmounted when it is left, so whatever must last lives in its store.
const VIEWS: Record<ViewName, Component> = {
  editor: defineAsyncComponent(() => import('../editor/EditorView.vue')),
  generator: defineAsyncComponent(() => import('../generator/GeneratorView.vue')),
  packs: PacksView,
  analytics: defineAsyncComponent(() => import('../analytics/AnalyticsView.vue')),
  print: defineAsyncComponent(() => import('../print/PrintView.vue')),
}
</script>

<template>
  <div class="shell">
    <SideBar />
    <main><component :is="VIEWS[currentView]" /></main>
    <EditorHost />
    <PacksHost />
    <TransferHost />
    <NoticeList />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  height: 100vh;
}

main {
  flex: 1;
  min-width: 0;
}
</style>
