import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { missingLibraries, packagesWith } from '../../../scripts/lib/system-packages.js'
import { ROOT, scratchFolder } from '../../support/cli'

const LDD = `
	libnss3.so => not found
	libnspr4.so => not found
	libX11.so.6 => /lib/x86_64-linux-gnu/libX11.so.6 (0x00007f)
	libatk-1.0.so.0 => not found
	libasound.so.2 => not found`

test('only what the binary misses is asked for, by the names that this system has', () => {
  const libraries = missingLibraries(LDD)
  expect(packagesWith(libraries, () => false)).toEqual(['libnss3', 'libgtk-3-0', 'libasound2'])
  expect(packagesWith(libraries, (name) => name !== 'libnss3t64')).toEqual([
    'libnss3',
    'libgtk-3-0t64',
    'libasound2t64',
  ])
  expect(missingLibraries('\tlibc.so.6 => /lib/libc.so.6 (0x1)')).toEqual([])
})

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return server.address().port
}

test('the download goes through a proxy, shows its progress, and refuses a wrong archive', async () => {
  const archive = Buffer.alloc(3 * 2 ** 20)
  const mirror = await listening(createServer((_request, response) => response.end(archive)))
  const tunnels = []
  const tunnel = ({ url }, client) => {
    tunnels.push(url)
    const onward = connect(mirror, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const socket of [client, onward]) socket.on('error', () => undefined)
    client.pipe(onward).pipe(client)
  }
  const proxy = await listening(createServer().on('connect', tunnel))
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/proxy/i.test(name))),
    HTTP_PROXY: `http://127.0.0.1:${proxy}`,
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror}/`,
    electron_config_cache: scratchFolder(onTestFinished),
  }
  const { version } = JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8'))
  const code = `import('./scripts/lib/electron.js').then(({ download }) => download(process.argv[1], '${version}')).then(console.log)`
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['-e', code, `${ROOT}/node_modules/electron`],
    { env },
  )
  expect(tunnels).toEqual([`127.0.0.1:${mirror}`])
  expect(stderr).toContain('100% of 3 MB')
  expect(stdout).toMatch(/checksum/i)
})

test('the window and its Linux launcher have one name', () => {
  const { desktopName } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(readFileSync('electron-builder.yml', 'utf8')).toContain(
    `executableName: ${desktopName.replace('.desktop', '')}\n`,
  )
})
