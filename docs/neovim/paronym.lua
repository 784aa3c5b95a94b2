-- For Neovim 0.11 or newer. Copy this file to ~/.config/nvim/lsp/paronym.lua
-- and add `vim.lsp.enable("paronym")` to init.lua.
return {
  cmd = { "paronym", "serve" },
  filetypes = {
    "text", "markdown", "mdx", "rmd", "quarto", "rst", "asciidoc", "org", "tex", "plaintex",
    "typst", "html", "srt", "vtt", "gitcommit",
    -- Translations and other data.
    "po", "fluent", "jproperties", "json", "jsonc", "xml", "yaml",
    -- In these, only comments and docstrings are checked.
    "c", "cpp", "cs", "css", "dart", "go", "haskell", "java", "javascript", "javascriptreact",
    "kotlin", "lua", "perl", "php", "ps1", "python", "r", "ruby", "rust", "scala", "sh", "sql",
    "swift", "toml", "typescript", "typescriptreact",
  },
  -- Neovim gives all unnamed buffers one address, and loses the findings for it.
  -- So a buffer is attached once it has a name, from `:write` or `:file`.
  root_dir = function(buffer, attach)
    local function attach_if_named()
      local is_named = vim.api.nvim_buf_get_name(buffer) ~= ""
      if is_named then
        attach(vim.fs.root(buffer, { "paronym.toml", ".git" }))
      end
      return is_named
    end
    if not attach_if_named() then
      local events = { "BufFilePost", "BufWritePost" }
      vim.api.nvim_create_autocmd(events, { buffer = buffer, callback = attach_if_named })
    end
  end,
}
