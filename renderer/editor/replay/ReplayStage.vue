<script setup lang="ts">
import BoardStage from '../BoardStage.vue'
</script>

<template>
  <BoardStage />
</template>
