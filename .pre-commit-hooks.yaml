- id: paronym
  name: paronym
  description: Find Russian errors where the wrong word is a real word.
  entry: paronym check
  language: python
  files: '(?i)\.(txt|md|markdown|mdx|rst|adoc|asciidoc|tex|typ|html?|po)$'
  # The command spreads its files over the cores by itself.
  require_serial: true

- id: paronym-commit-msg
  name: paronym (commit message)
  description: Check the commit message too.
  entry: paronym check --input-format commit
  language: python
  stages: [commit-msg]
