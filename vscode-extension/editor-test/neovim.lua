-- Attaches the server to the current buffer, and prints its diagnostics before and after a fix.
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

local before = diagnostics_when(1)
vim.api.nvim_buf_set_text(0, 3, 2, 3, 2, { "lazy " })
io.stdout:write(vim.fn.json_encode({ before = before, after = diagnostics_when(0) }))
