-- Edits the open file through `lambdac lsp`, as test_neovim.py describes, and writes what Neovim
-- made of each answer to seen.json.
local PATIENCE = 60000 -- in milliseconds

local function await_diagnostics(count)
  assert(vim.wait(PATIENCE, function() return #vim.diagnostic.get(0) == count end), "diagnostics")
end

local function ask(client, method, parameters)
  local response = assert(client.request_sync("textDocument/" .. method, parameters, PATIENCE, 0))
  assert(not response.err, vim.inspect(response.err))
  return response.result
end

local function at(word)
  assert(vim.fn.search(word, "cw") > 0, word)
  return vim.lsp.util.make_position_params()
end

local function edit()
  local seen = {}
  local id = vim.lsp.start_client({ cmd = { "lambdac", "lsp" }, init_options = { typed = true } })
  local client = vim.lsp.get_client_by_id(id)
  vim.lsp.buf_attach_client(0, id)

  await_diagnostics(1)
  local problem = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)
  at(seen.marked)
  local fix = ask(client, "codeAction", vim.lsp.util.make_range_params())[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, client.offset_encoding)
  await_diagnostics(0)

  seen.hover = ask(client, "hover", at("total")).contents.value
  local renaming = vim.tbl_extend("error", at("total"), { newName = "größe" })
  vim.lsp.util.apply_workspace_edit(ask(client, "rename", renaming), client.offset_encoding)
  vim.cmd("write")

  vim.fn.append("$", "1 + true")
  await_diagnostics(1)
  seen.type_error = vim.diagnostic.get(0)[1].message

  vim.lsp.util.jump_to_location(ask(client, "definition", at("sum")), client.offset_encoding)
  seen.definition = vim.fn.expand("%:t") .. " " .. vim.fn.expand("<cword>")
  vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
end

local succeeded, reason = pcall(edit)
if not succeeded then
  io.stderr:write(reason, "\n")
end
vim.cmd(succeeded and "qall!" or "cquit")
