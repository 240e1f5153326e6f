appId: org.gridwright.studio
productName: Gridwright
copyright: Copyright © 2026 The Gridwright maintainers
directories:
  output: dist
  buildResources: resources
icon: resources/icon.png
files:
  - out/**
  - resources/**
  - LICENSE
  - '!out/api'
  - '!**/*.map'
# Outside the archive, where they can be started.
extraResources: [examples]
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
linux:
  target: [AppImage, tar.gz]
  category: Game;LogicGame
  executableName: gridwright-studio
  # The window is tied to its launcher by `desktopName` in package.json.
  syncDesktopName: true
  fileAssociations:
    - ext: gridwright
      name: Gridwright pack
      description: Gridwright pack
      mimeType: application/x-gridwright
  # Offered under "Open with", without taking these types over.
  mimeTypes: [application/json, text/plain, text/csv, text/tab-separated-values]
appImage:
  # Without this, its desktop entry would pass --no-sandbox.
  executableArgs: []
mac:
  target: [dmg]
  category: public.app-category.puzzle-games
  fileAssociations:
    - ext: [gridwright]
      name: Gridwright pack
    - ext: [json, txt, csv, tsv, sav]
      name: Puzzle file
      role: Viewer
      rank: Alternate
win:
  target: [nsis]
  fileAssociations:
    - ext: gridwright
      name: Gridwright pack
