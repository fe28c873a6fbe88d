-- Attaches the server to the current buffer, asks for a hover, and applies a quick fix.
local client = vim.lsp.start_client({
  name = "safeinit",
  cmd = { vim.env.SAFEINIT, "lsp" },
  root_dir = vim.fn.getcwd(),
})
vim.lsp.buf_attach_client(0, client)

local function diagnostics_when(count)
  vim.wait(90000, function()
    return #vim.diagnostic.get(0) == count
  end)
  return vim.tbl_map(function(it)
    return { code = it.code, line = it.lnum + 1, message = it.message }
  end, vim.diagnostic.get(0))
end

local function ask(method, params)
  return vim.lsp.buf_request_sync(0, method, params, 90000)[client].result
end

local seen = { before = diagnostics_when(1) }
vim.api.nvim_win_set_cursor(0, { 4, 6 })
seen.hover = ask("textDocument/hover", vim.lsp.util.make_position_params()).contents.value

local range = vim.lsp.util.make_range_params()
range.context = { diagnostics = {} }
local fix = ask("textDocument/codeAction", range)[1]
vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
seen.fix = fix.title
seen.line = vim.api.nvim_get_current_line()
seen.after = diagnostics_when(0)
io.stdout:write(vim.fn.json_encode(seen))
