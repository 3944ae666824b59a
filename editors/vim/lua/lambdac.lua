-- Starts `lambdac lsp` from Neovim 0.7 or later. One server has all the buffers.
local lambdac = {}

-- Vim script has 0 for false, which Lua takes for true.
local function is_on(setting, default)
  if setting == nil then
    return default
  end
  return setting ~= false and setting ~= 0
end

local function configuration(path)
  local settings = { typed = is_on(vim.g.lambdac_typed, false) }
  return {
    name = "lambdac",
    cmd = { path, "lsp" },
    init_options = settings,
    settings = { lambdac = settings },
  }
end

local function is_ours(client)
  return client.name == "lambdac"
end

local client_id

-- Neovim 0.7 neither shares a client nor sets up completion by itself.
local function start_by_hand(config, buffer)
  if client_id == nil or vim.lsp.get_client_by_id(client_id) == nil then
    client_id = vim.lsp.start_client(config)
  end
  if client_id ~= nil then
    vim.lsp.buf_attach_client(buffer, client_id)
    vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.bo[buffer].tagfunc = "v:lua.vim.lsp.tagfunc"
  end
end

local function is_file(buffer)
  return vim.bo[buffer].buftype == "" and vim.api.nvim_buf_get_name(buffer) ~= ""
end

function lambdac.attach(buffer)
  if not is_on(vim.g.lambdac_lsp, true) or not is_file(buffer) then
    return
  end
  local path = vim.fn.expand(vim.g.lambdac_path or "lambdac")
  if vim.fn.executable(path) ~= 1 then
    local advice = "lambdac: cannot run '%s'; set g:lambdac_path, or g:lambdac_lsp to 0"
    vim.notify_once(advice:format(path), vim.log.levels.WARN)
  elseif vim.lsp.start then
    vim.lsp.start(configuration(path), { bufnr = buffer, reuse_client = is_ours })
  else
    start_by_hand(configuration(path), buffer)
  end
end

return lambdac
