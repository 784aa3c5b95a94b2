-- For Neovim 0.11 or newer. Copy this file to ~/.config/nvim/lsp/paronym.lua
-- and add `vim.lsp.enable("paronym")` to init.lua.
return {
  cmd = { "paronym", "serve" },
  filetypes = {
    "text", "markdown", "mdx", "rst", "asciidoc", "tex", "plaintex", "typst", "html", "po",
    "gitcommit",
    -- In these, only comments and docstrings are checked.
    "c", "cpp", "cs", "css", "dart", "go", "haskell", "java", "javascript", "javascriptreact",
    "kotlin", "lua", "perl", "php", "ps1", "python", "r", "ruby", "rust", "scala", "sh", "sql",
    "swift", "toml", "typescript", "typescriptreact", "yaml",
  },
  root_markers = { "paronym.toml", ".git" },
}
