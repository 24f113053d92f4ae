// Everything that the player could read, in order of arrival. It outlives reconnects.
const TEXT_PLACES = { popup: 'POPUP', jukebox_popup: 'POPUP', tip: 'POPUP' }
const TITLE_PLACES = { set_title: 'TITLE', set_subtitle: 'SUBTITLE', action_bar_message: 'ACTION_BAR' }

function rawText (node) {
  if (typeof node === 'string') return node
  if (Array.isArray(node)) return node.map(rawText).join('')
  if (node.rawtext) return rawText(node.rawtext)
  if (node.translate === undefined) return node.text ?? ''
  const parameters = node.with?.rawtext ?? node.with ?? []
  return [node.translate, ...parameters.map(rawText)].join(' ')
}

class Screen {
  messages = []
  forms = []

  packets = {
    text: ({ type, source_name: source, message, parameters }) => {
      const text = type.startsWith('json') ? rawText(JSON.parse(message)) : message
      this.show(TEXT_PLACES[type] ?? 'CHAT', source ? `<${source}> ${text}` : text, parameters)
    },
    set_title: ({ type, text }) => {
      const place = TITLE_PLACES[type.replace(/_json$/, '')]
      if (place) this.show(place, type.endsWith('_json') ? rawText(JSON.parse(text)) : text)
    },
    command_output: ({ output }) => {
      for (const line of output) this.show('COMMAND_OUTPUT', line.message_id, line.parameters)
    },
    modal_form_request: ({ form_id: id, data }) => this.forms.push({ id, content: JSON.parse(data) })
  }

  show (place, text, parameters = []) {
    this.messages.push({ place, text, parameters })
  }

  clear () {
    this.messages = []
    this.forms = []
  }
}

module.exports = { Screen }
