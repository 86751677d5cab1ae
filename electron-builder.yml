appId: org.ogive.Ogive
productName: Ogive
copyright: The Ogive maintainers
icon: assets/icon.png
directories:
  output: release
files:
  - dist
  - assets
  - '!assets/icon.svg'
  - '!**/*.{map,md,ts,mts,cts}'
# A native module cannot be loaded from inside the archive.
asarUnpack:
  - '**/*.node'
  - node_modules/@napi-rs/canvas-*/**
# The one native module comes built, for any version of Node.
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableCookieEncryption: true
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # Setting fuses breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: sav, name: SPSS data, description: SPSS data, mimeType: application/x-spss-sav, role: Editor }
  - {
      ext: zsav,
      name: Compressed SPSS data,
      description: Compressed SPSS data,
      mimeType: application/x-spss-zsav,
      role: Editor,
    }
  - {
      ext: por,
      name: SPSS portable data,
      description: SPSS portable data,
      mimeType: application/x-spss-por,
      role: Editor,
    }
  - { ext: sps, name: SPSS syntax, description: SPSS syntax, mimeType: text/x-spss-sps, role: Editor }
  - { ext: spv, name: SPSS output, description: SPSS output, mimeType: application/x-spss-spv, role: Editor }

linux:
  target: [AppImage, deb]
  executableName: ogive-desktop
  category: Science
  maintainer: The Ogive maintainers
  synopsis: Statistics for SPSS data and syntax
  # The desktop entry must pass paths, not URLs.
  executableArgs: ['%F']
  desktop:
    entry:
      GenericName: Statistics
      Keywords: statistics;SPSS;PSPP;survey;
      StartupWMClass: Ogive

win:
  target: nsis
nsis:
  oneClick: false
  # Windows registers file associations only for an installation that serves all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.education
