format: 1
extends: es-ipa
written_in: x-sampa
equivalents: {θ: s}
