- id: paronym
  name: paronym
  description: Find Russian errors where the wrong word is a real word.
  # It is given every file, and takes those that it would take in a folder.
  entry: paronym check --from-hook
  language: python
  # The command spreads its files over the cores by itself.
  require_serial: true

- id: paronym-commit-msg
  name: paronym (commit message)
  description: Check the commit message too.
  entry: paronym check --input-format commit
  language: python
  stages: [commit-msg]
