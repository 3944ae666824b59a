-- Neovim alone reads this file. It gives the buffer to the language server.
require("lambdac").attach(vim.api.nvim_get_current_buf())
