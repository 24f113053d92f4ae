// Installs the locked packages unless they are there already, in which case it needs no network.
const { spawnSync } = require('node:child_process')
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')

const stamp = path.join(__dirname, 'node_modules', '.atoll-installed')
const wanted = createHash('sha256')
  .update(fs.readFileSync(path.join(__dirname, 'package-lock.json')))
  .update(`${process.platform}-${process.arch}`)
  .digest('hex')

function npm (...args) {
  const run = spawnSync('npm', args, { cwd: __dirname, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' })
  if (run.status !== 0) {
    console.error(`Could not install the bots: "npm ${args.join(' ')}" failed in ${__dirname}. ${run.error ?? ''}`)
    process.exit(1)
  }
}

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
  console.error('Installing the bots (once)...')
  // With scripts on, raknet-native would compile itself on every kernel that it has no exact prebuild for.
  npm('ci', '--ignore-scripts', '--omit=optional', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error')
  if (!require('raknet-native/helpers/buildPath').getFallbackPath()) {
    console.error(`Compiling raknet-native for ${process.platform}-${process.arch}; this needs CMake and a C++ compiler.`)
    npm('rebuild', 'raknet-native')
  }
  fs.writeFileSync(stamp, wanted)
}
