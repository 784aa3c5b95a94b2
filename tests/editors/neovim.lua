-- A writer's session, run by test_neovim.py. The argument is a configuration folder.
vim.opt.runtimepath:prepend(arg[1])
vim.lsp.enable("paronym")

local function wait_for(what, condition)
  assert(vim.wait(240000, condition, 20), "timed out waiting for " .. what)
end

local function underlined()
  return vim.tbl_map(function(d)
    return vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1]
  end, vim.diagnostic.get(0))
end

local function expect_underlined(words)
  wait_for("underlines on " .. vim.inspect(words), function()
    return vim.deep_equal(underlined(), words)
  end)
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "tx", false)
end

local function choose_action(title)
  vim.ui.select = function(items, _, on_choice)
    on_choice(vim.iter(items):find(function(item)
      return item.action.title == title
    end))
  end
  vim.lsp.buf.code_action()
end

vim.cmd.edit("письмо.md")
wait_for("the server", function()
  return #vim.lsp.get_clients({ bufnr = 0, name = "paronym" }) == 1
end)

type_keys("iОн одел пальто.<Esc>")
expect_underlined({ "одел" })

vim.fn.search("одел")
vim.lsp.buf.hover()
wait_for("the hover", function()
  return vim.b.lsp_floating_preview ~= nil
end)
local popup = vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview)
local hover = table.concat(vim.api.nvim_buf_get_lines(popup, 0, -1, true), "\n")
assert(hover:find("одеть") and hover:find("надеть"), hover)

choose_action("Заменить на «надел»")
expect_underlined({})

type_keys("o<CR>😀 Началась предвыборная компания.<Esc>")
expect_underlined({ "компания" })
vim.fn.search("компания")
choose_action("Разрешить «предвыборная компания» в проекте")
expect_underlined({})

-- On Linux Neovim watches no files, so here the server has to notice by itself.
local accepted = vim.fn.readfile("paronym.toml")
vim.fn.writefile({}, "paronym.toml")
expect_underlined({ "компания" })
vim.fn.writefile(accepted, "paronym.toml")
expect_underlined({})

vim.cmd.write()

vim.cmd.enew()
vim.bo.filetype = "markdown"
type_keys("iОна одела пальто.<Esc>")
vim.wait(200)
assert(#vim.lsp.get_clients({ bufnr = 0 }) == 0, "attached to a buffer with no name")
vim.cmd.file("черновик.md")
expect_underlined({ "одела" })

vim.fn.writefile({ '{"одел пальто": "Она одела пальто."}' }, "ru.json")
vim.cmd.edit("ru.json")
expect_underlined({ "одела" })
