// Reads Kubernetes manifests as YAML on standard input and prints them as one JSON array. Those that break the API's
// schemas are named on standard error instead, and the exit code is 1.
const fs = require('node:fs')
const path = require('node:path')
const Ajv = require('ajv')
const YAML = require('yaml')

// The API server's strict mode: a field that the schema does not name is an error.
function strict (schema) {
  if (Array.isArray(schema)) return schema.map(strict)
  if (schema === null || typeof schema !== 'object') return schema
  // An optional field is written as "this type or null", whose errors would hide the real one.
  if (schema.oneOf?.length === 2 && schema.oneOf[1].type === 'null') return strict(schema.oneOf[0])
  const copy = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, strict(value)]))
  return schema.type === 'object' && schema.properties ? { additionalProperties: false, ...copy } : copy
}

const quantity = /^[+-]?(\d+\.?\d*|\.\d+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?\d+)?$/
const ajv = new Ajv({ strict: false, logger: false, allErrors: true, formats: { quantity } })

// Each schema's module hands it, and those that it refers to, to this function.
require('@kubernetes-models/validate').register = (id, schema) => {
  if (!ajv.schemas[id]) ajv.addSchema(strict(schema), id)
}

function validatorFor ({ apiVersion, kind }) {
  const group = String(apiVersion).includes('/') ? String(apiVersion).split(/[./]/)[0] : 'core'
  const version = String(apiVersion).split('/').pop()
  const module = 'IoK8sApi' + [group, version, String(kind)].map(word => word[0].toUpperCase() + word.slice(1)).join('')
  const file = path.join(__dirname, 'node_modules/kubernetes-models/_schemas', `${module}.js`)
  if (!fs.existsSync(file)) return undefined
  require(file).addSchema()
  return ajv.getSchema(`io.k8s.api.${group}.${version}.${kind}`)
}

function faultsOf (manifest) {
  // The package also keeps the schemas of versions that Kubernetes has removed.
  if (/alpha|beta/.test(manifest.apiVersion)) return [`${manifest.apiVersion} is not a stable API`]
  const validate = validatorFor(manifest)
  if (!validate) return [`${manifest.apiVersion} has no such kind`]
  if (validate(manifest)) return []
  return validate.errors.map(({ instancePath, message, params }) =>
    `${instancePath} ${message} ${params.additionalProperty ?? params.allowedValues ?? ''}`.trim())
}

// Kubernetes reads YAML 1.1, in which "on" and "yes" are not strings.
const documents = YAML.parseAllDocuments(fs.readFileSync(0, 'utf8'), { version: '1.1' })
const manifests = documents.map(document => document.toJS())
const faults = [
  ...documents.flatMap(document => document.errors.map(error => error.message)),
  ...manifests.flatMap(manifest =>
    faultsOf(manifest).map(fault => `${manifest.kind} ${manifest.metadata?.name}: ${fault}`))
]
if (manifests.length === 0) faults.push('there are no manifests')
if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
} else {
  console.log(JSON.stringify(manifests))
}
