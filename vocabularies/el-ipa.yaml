format: 1
description: Greek in IPA
code_page: windows-1253
example: kaliˈmeɾa ˈaspɾo
extends: [ipa, greek]
